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

  @Test
  void aHelperWaitsForTheOneWhoseLocationItPassesThrough() {
    // The first way found into hall takes two strict delays; the way on to yard takes one.
    Analysis analysis =
        Texts.analysis(
            """
            clock x, y
            location start, porch, hall, yard, user
            initial start
            start -> porch when x > 1 reset x
            porch -> hall when x > 0 reset y
            porch -> hall when y > 1
            hall -> yard when y > 1 and x == 0
            start -> user sees hall and yard
            """);
    assertEquals(3, analysis.cutoff(1, Budget.unlimited()).size().orElseThrow());
  }

  private static Guard onlyGuard(String text) {
    List<Guard> guards = Texts.analysis(text).cutoff(1, Budget.unlimited()).guards();
    assertEquals(1, guards.size());
    return guards.get(0);
  }
}
