/**
 * Internal: reduces two diagrams to an equivalent pair of drawings, whose morph keeps every box a
 * rectangle. The core knows nothing of this package.
 */
package org.orthomorph.internal.diagram.animate;
