/** Internal: the XML of the Ipe editor. */
package org.orthomorph.internal.diagram.ipe;
