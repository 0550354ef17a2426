/**
 * Internal. A second method, which records the target's order by O(n) hidden edges instead of
 * wires. Start at {@link org.orthomorph.internal.core.chords.ChordMorpher}; proofs-notes/chords.md
 * has the pictures and the proofs.
 */
package org.orthomorph.internal.core.chords;
