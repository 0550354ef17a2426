package org.orthomorph.internal.core.connect;

import org.orthomorph.paper.HalfEdge;

/**
 * One passage of a route through a portal.
 *
 * @param half the portal, as a half-edge of the {@link RectangleGraph}
 * @param below how many passages through that portal, in either direction, lie below this one
 */
/*@ pure @*/ record PortalCrossing(HalfEdge half, int below) {
  /*@ private invariant below >= 0; @*/
}
