package org.dtn.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import org.junit.jupiter.api.Test;

class RehearsalTest {
  /**
   * The start script hides its output, so a broken rehearsal would only make every start slower.
   */
  @Test
  void everyCommandGetsAsFarAsAnAnswer() {
    Set<Integer> codes = Rehearsal.exitCodes();
    assertTrue(Set.of(0, 1, 3).containsAll(codes) && codes.contains(1), codes.toString());
  }
}
