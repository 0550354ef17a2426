package org.orthomorph.paper;

import java.util.List;
import java.util.Optional;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Schedule;

/**
 * Watches a morph. No drawing that it is shown has an idle bend. A graph without edges has no
 * wires, so nothing is called for it.
 */
public interface MorphObserver {
  /** An observer that does nothing. */
  MorphObserver NONE = new MorphObserver() {};

  /**
   * Called once, first.
   *
   * @param source the source, with the hidden edges that connect it if it needs any
   * @param target the target, likewise, and with its nodes and edges in the same order
   */
  default void unified(Drawing source, Drawing target, Unification pair) {}

  /**
   * Called once, when the wires are laid.
   *
   * @param schedule the built-in schedule that runs, or nothing for a user's
   * @param target the target with its straight wires
   * @param source the source with its initial wires
   */
  default void begin(Optional<Schedule> schedule, WiredDrawing target, WiredDrawing source) {}

  /** Called after each operation that had something to do. */
  default void operated(Operation operation, WiredDrawing before, WiredDrawing after) {}

  /** Called when the operations since the last such call have become the step so numbered. */
  default void stepped(int step) {}

  /** Called when the iteration that lowers this spirality is over. Iterations count down. */
  default void iterationEnded(int spirality, WiredDrawing drawing) {}

  /** Called once, last, when all wires are straight. */
  default void end(WiredDrawing drawing) {}

  /** Returns an observer that passes each call to all of these in turn. */
  static MorphObserver all(List<MorphObserver> observers) {
    return new MorphObserver() {
      @Override
      public void unified(Drawing source, Drawing target, Unification pair) {
        observers.forEach(observer -> observer.unified(source, target, pair));
      }

      @Override
      public void begin(Optional<Schedule> schedule, WiredDrawing target, WiredDrawing source) {
        observers.forEach(observer -> observer.begin(schedule, target, source));
      }

      @Override
      public void operated(Operation operation, WiredDrawing before, WiredDrawing after) {
        observers.forEach(observer -> observer.operated(operation, before, after));
      }

      @Override
      public void stepped(int step) {
        observers.forEach(observer -> observer.stepped(step));
      }

      @Override
      public void iterationEnded(int spirality, WiredDrawing drawing) {
        observers.forEach(observer -> observer.iterationEnded(spirality, drawing));
      }

      @Override
      public void end(WiredDrawing drawing) {
        observers.forEach(observer -> observer.end(drawing));
      }
    };
  }
}
