package org.orthomorph.internal.slides;

import org.orthomorph.internal.wires.WireFamily;

/**
 * Every edge that the family crosses at this spirality or its negative gets one zigzag (Lemma 10).
 */
public record Reroute(WireFamily family, int spirality) implements Operation {}
