/** Internal: GraphML, as yEd, yFiles, OGDF and NetworkX write it. */
package org.orthomorph.internal.diagram.graphml;
