/**
 * Internal. The objects of the paper's Section 3: wires, links, cells and a drawing with its wires.
 */
package org.orthomorph.internal.wires;
