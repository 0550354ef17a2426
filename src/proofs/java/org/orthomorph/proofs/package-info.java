/** Drives KeY and z3 over the kernel's contracts. See {@code specs/README.md}. */
package org.orthomorph.proofs;
