/**
 * Internal: the drawings of other programs. {@code Recognition} hands a file to the reader of its
 * format, which has a package of its own and makes a {@code Layout} of boxes and routes. That is
 * snapped, and becomes a drawing of points or of outlines, or a diagram to animate.
 */
package org.orthomorph.internal.diagram;
