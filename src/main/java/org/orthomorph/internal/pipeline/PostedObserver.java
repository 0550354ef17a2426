package org.orthomorph.internal.pipeline;

import java.util.Optional;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Schedule;
import org.orthomorph.paper.MorphObserver;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.Unification;
import org.orthomorph.paper.WiredDrawing;

/** Passes each call to an observer on another thread, with the size of what the call holds. */
record PostedObserver(MorphObserver observer, SecondThread<?> thread) implements MorphObserver {
  @Override
  public void unified(Drawing source, Drawing target, Unification pair) {
    thread.post(0, () -> observer.unified(source, target, pair));
  }

  @Override
  public void begin(Optional<Schedule> schedule, WiredDrawing target, WiredDrawing source) {
    thread.post(points(source), () -> observer.begin(schedule, target, source));
  }

  @Override
  public void operated(Operation operation, WiredDrawing before, WiredDrawing after) {
    thread.post(points(after), () -> observer.operated(operation, before, after));
  }

  @Override
  public void stepped(int step) {
    thread.post(0, () -> observer.stepped(step));
  }

  @Override
  public void iterationEnded(int spirality, WiredDrawing drawing) {
    thread.post(points(drawing), () -> observer.iterationEnded(spirality, drawing));
  }

  @Override
  public void end(WiredDrawing drawing) {
    thread.post(points(drawing), () -> observer.end(drawing));
  }

  /** Crossings count too, since both threads' sweeps list them. */
  private static long points(WiredDrawing drawing) {
    return drawing.curves().stream().mapToLong(curve -> curve.path().segmentCount()).sum()
        + (long) drawing.lrWires().size() * drawing.tbWires().size();
  }
}
