/**
 * Internal. Checks the paper's lemmas on every scene of a morph. Each fact is derived anew from the
 * polylines; {@code docs/lemmas.md} states what is checked.
 */
package org.orthomorph.internal.lemmas;
