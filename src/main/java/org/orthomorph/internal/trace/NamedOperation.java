package org.orthomorph.internal.trace;

import org.orthomorph.paper.Move;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.WiredDrawing;

/** An operation of which a trace gives only the name and the result. */
record NamedOperation(String type) implements Operation {
  static final NamedOperation NAMELESS = new NamedOperation("unnamed");

  @Override
  public Move applyTo(WiredDrawing before) {
    throw new UnsupportedOperationException("a trace does not say what " + type + " does");
  }

  @Override
  public String toString() {
    return type;
  }
}
