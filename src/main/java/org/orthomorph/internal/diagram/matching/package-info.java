/** Internal: which nodes and edges of two files correspond, where their ids do not say. */
package org.orthomorph.internal.diagram.matching;
