package org.orthomorph.internal.slides;

import java.util.List;
import org.orthomorph.internal.geometry.Axis;
import org.orthomorph.internal.wires.WireFamily;

/** Zigzag-eliminating slides along one axis, all at once (Lemma 7). */
public record MergedSlides(
    Axis axis, WireFamily family, List<Integer> spiralities, boolean edgeZigzags)
    implements Operation {}
