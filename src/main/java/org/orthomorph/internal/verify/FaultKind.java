package org.orthomorph.internal.verify;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.orthomorph.model.Element;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Point;

/** The ways in which a morph can be invalid. Their codes are promised to users. */
enum FaultKind {
  DIFFERENT_NODES,
  DIFFERENT_EDGES,
  DIFFERENT_BENDS,
  DIAGONAL,
  ZERO_LENGTH_EDGE,
  DOUBLES_BACK,
  NODES_COINCIDE,
  NODE_ON_EDGE,
  SELF_CONTACT,
  EDGES_MEET,
  JUMP,
  WRONG_SOURCE,
  WRONG_TARGET;

  String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Fault fault(String message, Point point, Element... elements) {
    return new Fault(code(), message, List.of(elements), Optional.of(point));
  }
}
