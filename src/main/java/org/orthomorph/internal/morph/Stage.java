package org.orthomorph.internal.morph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.orthomorph.internal.scene.Axis;
import org.orthomorph.internal.scene.Family;
import org.orthomorph.internal.scene.Operation;
import org.orthomorph.internal.scene.Polyline;
import org.orthomorph.internal.scene.Scene;
import org.orthomorph.internal.scene.SceneObserver;
import org.orthomorph.model.Rational;
import org.orthomorph.model.Step;

/** What a schedule works on: the scene at hand, its observer, and the steps made so far. */
final class Stage {
  private final Bounds bounds;
  private final KeyFrames frames;
  private final SceneObserver observer;
  private final Consumer<Step> output;

  /** Its edges keep every point until the step ends. */
  private Scene scene;

  private Scene simplified;
  private int steps;

  Stage(
      Scene start, Bounds bounds, KeyFrames frames, SceneObserver observer, Consumer<Step> output) {
    this.scene = start;
    this.simplified = start;
    this.bounds = bounds;
    this.frames = frames;
    this.observer = observer;
    this.output = output;
  }

  void kink(Family family, int level) {
    Operation.Kink kink = new Operation.Kink(family, level);
    adopt(kink, Kink.apply(scene, kink));
  }

  void twist(int leastBends) {
    Operation.Twist twist = new Operation.Twist(leastBends);
    adopt(twist, Twist.apply(scene, bounds.pair().graph(), twist));
  }

  void shear(Axis axis, Family family, List<Integer> levels, boolean edgeZigzags) {
    Operation.Shear shear = new Operation.Shear(axis, family, levels, edgeZigzags);
    adopt(shear, Shear.apply(scene, shear));
  }

  /** Makes one linear morph of the operations since the last, unless the drawing need not move. */
  void endStep(Rational progress) {
    frames.stepTo(scene, simplified, progress).ifPresent(this::emit);
    scene = simplified;
  }

  void endRound(int level) {
    observer.roundEnded(level, simplified);
  }

  /** Makes the last linear morph, to the target. A morph has at least one step. */
  void finish() {
    Step last = frames.stepToTarget(scene);
    if (steps == 0 || !last.from().equals(last.to())) {
      emit(last);
    }
    observer.end(simplified);
  }

  private void adopt(Operation operation, Optional<Change> change) {
    if (change.isEmpty()) {
      return;
    }
    Scene before = simplified;
    frames.follow(scene, change.get());
    scene = change.get().scene();
    List<Polyline> paths = new ArrayList<>(scene.paths());
    paths.subList(0, scene.edges().size()).replaceAll(Polyline::simplified);
    simplified = scene.withPaths(paths);
    bounds.checkComplexity(scene);
    observer.operated(operation, before, simplified);
  }

  private void emit(Step step) {
    bounds.checkSteps(steps + 1);
    output.accept(step);
    observer.stepped(steps++);
  }
}
