/**
 * The paper's nouns: the {@link org.orthomorph.paper.Unification} of two drawings, a {@link
 * org.orthomorph.paper.WiredDrawing} with its wires, links and cells, and an {@link
 * org.orthomorph.paper.Operation} on it. All values are immutable and exact.
 */
package org.orthomorph.paper;
