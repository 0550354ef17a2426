/** Internal: the constructions behind {@link org.orthomorph.generate.Family}. */
package org.orthomorph.internal.generate;
