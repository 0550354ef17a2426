/** Internal. Plain tools for sweeps over small integer coordinates. */
package org.orthomorph.internal.geometry;
