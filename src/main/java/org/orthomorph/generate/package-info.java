/**
 * Seeded families of pairs of drawings, for testing morphers. Whether a pair is equivalent follows
 * from how it is built: no generator calls the morpher or the equivalence check.
 */
package org.orthomorph.generate;
