package org.orthomorph.internal.core.routing;

import org.orthomorph.internal.core.geometry.Portal;

/**
 * An edge, or a side of the frame, that a wire must cross. A wire's prescribed crossings, in order,
 * fix its homotopy class: the spiralities say how it winds round the drawing in the outer face.
 *
 * @param portal where and in which direction it is crossed
 * @param spirality that of the link that crosses it
 */
/*@ pure @*/ record PrescribedCrossing(Portal portal, int spirality) {}
