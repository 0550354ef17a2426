/**
 * Internal. Directions, segments and orthogonal paths on the integer grid, and sweeps over them.
 */
package org.orthomorph.internal.core.geometry;
