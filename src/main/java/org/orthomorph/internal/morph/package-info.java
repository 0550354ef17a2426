/** Internal. The three operations on a scene, and the schedules that straighten its wires. */
package org.orthomorph.internal.morph;
