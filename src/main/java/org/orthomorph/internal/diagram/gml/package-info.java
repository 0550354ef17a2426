/** Internal: GML, as OGDF and yEd write it. */
package org.orthomorph.internal.diagram.gml;
