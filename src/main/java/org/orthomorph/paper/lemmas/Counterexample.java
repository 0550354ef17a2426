package org.orthomorph.paper.lemmas;

import java.util.List;

/**
 * What refutes a lemma.
 *
 * @param sentence what is wrong, with {@code %s} for each object
 * @param objects the links, segments, vertices and figures that the sentence is about
 */
public /*@ pure @*/ record Counterexample(String sentence, List<Object> objects) {
  /*@ private invariant sentence.split("%s", -1).length == objects.size() + 1; @*/

  @Override
  public String toString() {
    return String.format(sentence, objects.stream().toArray(Object[]::new));
  }
}
