package org.orthomorph.internal.lemmas;

import java.util.ArrayList;
import java.util.List;
import org.orthomorph.generate.Instance;
import org.orthomorph.internal.embedding.Equivalence;
import org.orthomorph.internal.morph.Morpher;
import org.orthomorph.internal.scene.Operation;
import org.orthomorph.internal.scene.Scene;
import org.orthomorph.internal.scene.SceneObserver;
import org.orthomorph.internal.scene.UnifiedGraph;
import org.orthomorph.internal.trace.LemmaVerdict;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.Step;
import org.orthomorph.model.Summary;

/** A real morph that has passed all checks, with its scenes kept. */
final class Run implements SceneObserver {
  record Change(Operation operation, Scene before, Scene after) {}

  record Round(int level, Scene scene) {}

  final Schedule schedule;
  final Summary summary;
  final List<Change> changes = new ArrayList<>();
  final List<Step> steps = new ArrayList<>();
  final List<Round> rounds = new ArrayList<>();

  /** The source and the result of each operation. */
  final List<Scene> scenes = new ArrayList<>();

  UnifiedGraph graph;
  Scene target;
  private final String name;
  private final LemmaChecks checks = new LemmaChecks();

  Run(Instance pair, Schedule schedule) {
    this(pair.name(), pair.source(), pair.target(), schedule);
  }

  Run(Drawing source, Drawing target, Schedule schedule) {
    this("a pair", source, target, schedule);
  }

  private Run(String name, Drawing source, Drawing target, Schedule schedule) {
    this.name = name;
    this.schedule = schedule;
    SceneObserver both = SceneObserver.all(List.of(this, checks));
    try {
      summary =
          Morpher.morph(source, Equivalence.align(source, target), schedule, both, steps::add);
    } catch (LemmaViolation violation) {
      throw new AssertionError(name, violation);
    }
  }

  @Override
  public void begin(Schedule running, UnifiedGraph unified, Scene targetScene, Scene source) {
    graph = unified;
    target = targetScene;
    scenes.add(source);
  }

  @Override
  public void operated(Operation operation, Scene before, Scene after) {
    changes.add(new Change(operation, before, after));
    scenes.add(after);
  }

  @Override
  public void roundEnded(int level, Scene scene) {
    rounds.add(new Round(level, scene));
  }

  Scene source() {
    return scenes.get(0);
  }

  Scene last() {
    return scenes.get(scenes.size() - 1);
  }

  List<Change> changes(Class<? extends Operation> kind) {
    return changes.stream().filter(change -> kind.isInstance(change.operation)).toList();
  }

  /** Returns new checks that have seen everything before an operation. */
  LemmaChecks replayUpTo(int operation) {
    LemmaChecks replay = new LemmaChecks();
    replay.begin(schedule, graph, target, source());
    for (int next = 0; next <= operation; next++) {
      Change change = changes.get(next);
      rounds.stream()
          .filter(round -> round.scene == change.before)
          .forEach(round -> replay.roundEnded(round.level, round.scene));
      if (next < operation) {
        replay.operated(change.operation, change.before, change.after);
      }
    }
    return replay;
  }

  Survey survey(Scene scene) {
    return Survey.of(graph, scene);
  }

  LemmaVerdict count(Lemma lemma) {
    return checks.counts().get(lemma.ordinal());
  }

  @Override
  public String toString() {
    return name + " by " + schedule;
  }
}
