/** Internal. A graph without its drawing: vertices, edges and half-edges. */
package org.orthomorph.internal.graph;
