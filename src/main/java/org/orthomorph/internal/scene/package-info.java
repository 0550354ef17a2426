/** Internal. Read-only views of a morph in progress: the drawing, its wires and the operations. */
package org.orthomorph.internal.scene;
