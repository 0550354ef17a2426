/**
 * Internal: the drawings of other programs. A reader turns a file into a {@code Layout} of boxes
 * and routes, which is snapped and then becomes a drawing of points or of outlines.
 */
package org.orthomorph.internal.diagram.formats;
