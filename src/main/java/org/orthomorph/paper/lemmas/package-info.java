/**
 * Internal. Checks the paper's lemmas on every drawing of a morph, with a class for each. Each fact
 * is derived anew from the paths; {@code docs/lemmas.md} states what is checked.
 */
package org.orthomorph.paper.lemmas;
