/** Internal: the ports of boxes, and how boxes become points or outlines. */
package org.orthomorph.internal.diagram.boxes;
