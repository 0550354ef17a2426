package org.orthomorph.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Under OpenJML, shows that the other tests do run against classes that check their contracts. */
@EnabledIfSystemProperty(named = "org.jmlspecs.openjml.rac", matches = "exception")
class RunTimeCheckingTest {
  @Test
  void aDiagonalBreaksThePrecondition() {
    Error error = assertThrows(Error.class, () -> Turns.direction(0, 0, 1, 1));
    assertTrue(error.getClass().getName().contains("JmlAssertionError"), error.toString());
  }
}
