package org.orthomorph.internal.core.chords;

import org.orthomorph.paper.Direction;
import org.orthomorph.paper.Vertex;

/*@ model import org.orthomorph.paper.Axis; @*/

/**
 * A hidden edge that is vertical in the target, where it cuts a face in two. A walk round each
 * face, with the face on its left, numbers the ends of the chords as it meets them.
 *
 * @param from the end that the walk meets first
 * @param to the other end
 * @param heading its direction in the target
 * @param opens the number of its first end
 * @param closes the number of its second end
 */
/*@ pure @*/ record Chord(Vertex from, Vertex to, Direction heading, int opens, int closes) {
  /*@ private invariant heading.axis() == Axis.VERTICAL && opens < closes; @*/

  /** Tells whether another chord of its face lies to its right, as it does in every drawing. */
  boolean encloses(Chord other) {
    return opens < other.opens && other.closes < closes;
  }
}
