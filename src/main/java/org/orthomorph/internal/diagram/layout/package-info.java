/** Internal: the boxes and routes that a file shows, and the rules that all formats share. */
package org.orthomorph.internal.diagram.layout;
