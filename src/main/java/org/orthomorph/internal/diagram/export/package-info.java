/** Internal: the GML and GraphML that we write, and getting the exact drawing back from them. */
package org.orthomorph.internal.diagram.export;
