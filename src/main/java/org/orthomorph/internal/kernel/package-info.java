/**
 * Internal: the integer logic whose JML contracts a prover closes. See {@code specs/README.md} for
 * what is proved and what is assumed.
 *
 * <p>The prover reads these files as they are, so they keep to an old Java: no records, generics,
 * lambdas, {@code var}, switch expressions or underscores in numbers.
 */
package org.orthomorph.internal.kernel;
