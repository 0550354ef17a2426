/** Internal: the JSON of Graphviz. */
package org.orthomorph.internal.diagram.graphviz;
