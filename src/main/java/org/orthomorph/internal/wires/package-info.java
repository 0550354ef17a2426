/** Internal. From two equivalent drawings to the first scene: unification and proper wires. */
package org.orthomorph.internal.wires;
