/** Internal: the JSON of the Eclipse Layout Kernel. */
package org.orthomorph.internal.diagram.elk;
