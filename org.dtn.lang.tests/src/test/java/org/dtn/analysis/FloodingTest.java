package org.dtn.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.result.Cutoff;
import org.dtn.analysis.result.Guard;
import org.junit.jupiter.api.Test;

class FloodingTest {
  @Test
  void theLoopTestScalesToWideTeams() {
    Cutoff cutoff = Texts.analysis(Texts.gossip(12, 1)).cutoff(1, Budget.unlimited());
    // Who leaves high[1] after a stay of 2 is away for K - 3.
    assertEquals(6, cutoff.guards().get(1).width().orElseThrow());
    int widths = cutoff.guards().stream().mapToInt(guard -> guard.width().orElseThrow()).sum();
    assertEquals(1 + widths, cutoff.size().orElseThrow());
  }

  @Test
  void widthsDoNotDependOnTheUnitOfTime() {
    assertEquals(
        9,
        Texts.analysis(Texts.gossip(4, 1000)).cutoff(1, Budget.unlimited()).size().orElseThrow());
  }

  @Test
  void aLoopOnTwoClocksIsStaffedInTurns() {
    Guard guard =
        onlyGuard(
            """
            clock x, y
            location reserve, away, user
            location post invariant x <= 2
            initial reserve
            reserve -> post reset x, y
            post -> away when x >= 1
            away -> post when y >= 15 reset x, y
            reserve -> user sees post
            """);
    assertEquals(Guard.Status.FLOODED, guard.status());
    assertEquals(8, guard.width().orElseThrow());
    assertTrue(guard.explanation().contains("post -> away -> post"), guard.explanation());
  }

  @Test
  void aStrictEarliestTimeIsMetWithinOneUnit() {
    Guard guard =
        onlyGuard(
            """
            clock x
            location start, away
            location post invariant x < 2
            initial start
            start -> post when x > 3 reset x
            post -> away sees post reset x
            away -> post when x > 1 reset x
            """);
    assertEquals(2, guard.width().orElseThrow());
  }

  @Test
  void aGapIsNamedByItsFirstMoment() {
    Guard guard = onlyGuard(Texts.beacon(1));
    assertEquals(Guard.Status.GAPS, guard.status());
    assertTrue(guard.explanation().startsWith("It is empty at time 12 "), guard.explanation());
  }

  private static Guard onlyGuard(String text) {
    List<Guard> guards = Texts.analysis(text).cutoff(1, Budget.unlimited()).guards();
    assertEquals(1, guards.size());
    return guards.get(0);
  }
}
