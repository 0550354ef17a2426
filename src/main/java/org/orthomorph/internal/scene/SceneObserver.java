package org.orthomorph.internal.scene;

import java.util.List;
import org.orthomorph.model.Schedule;

/**
 * Watches a morph. Every scene that it is shown is simplified. A graph without edges has no scene,
 * so nothing is called for it.
 */
public interface SceneObserver {
  /** An observer that does nothing. */
  SceneObserver NONE = new SceneObserver() {};

  /**
   * Called once, first.
   *
   * @param target the target with its straight wires
   * @param source the source with its initial wires
   */
  default void begin(Schedule schedule, UnifiedGraph graph, Scene target, Scene source) {}

  /** Called after each operation that had something to do. */
  default void operated(Operation operation, Scene before, Scene after) {}

  /**
   * Called when the operations since the last such call have become the linear morph so numbered.
   */
  default void stepped(int step) {}

  /** Called when the round for a level is over. Rounds count down. */
  default void roundEnded(int level, Scene scene) {}

  /** Called once, last, when all wires are straight. */
  default void end(Scene scene) {}

  /** Returns an observer that passes each call to all of these in turn. */
  static SceneObserver all(List<SceneObserver> observers) {
    return new SceneObserver() {
      @Override
      public void begin(Schedule schedule, UnifiedGraph graph, Scene target, Scene source) {
        observers.forEach(observer -> observer.begin(schedule, graph, target, source));
      }

      @Override
      public void operated(Operation operation, Scene before, Scene after) {
        observers.forEach(observer -> observer.operated(operation, before, after));
      }

      @Override
      public void stepped(int step) {
        observers.forEach(observer -> observer.stepped(step));
      }

      @Override
      public void roundEnded(int level, Scene scene) {
        observers.forEach(observer -> observer.roundEnded(level, scene));
      }

      @Override
      public void end(Scene scene) {
        observers.forEach(observer -> observer.end(scene));
      }
    };
  }
}
