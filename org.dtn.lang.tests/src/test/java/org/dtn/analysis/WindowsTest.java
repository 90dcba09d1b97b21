package org.dtn.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.result.Earliest;
import org.dtn.analysis.result.PerLocation;
import org.dtn.analysis.result.Windows;
import org.junit.jupiter.api.Test;

class WindowsTest {
  @Test
  void windowsComeInTheirShortestForm() {
    Analysis analysis = Texts.analysis(Texts.beacon(1));
    PerLocation<Windows> windows = analysis.windows(Budget.unlimited());
    assertEquals("[10, 12) every 5", windows.get(Texts.location(analysis, "on")).toString());
    assertEquals("[0, 7]", windows.get(Texts.location(analysis, "warm")).toString());
    assertEquals("[20, ∞)", windows.get(Texts.location(analysis, "served")).toString());
    assertEquals(Optional.empty(), windows.limitation());
  }

  @Test
  void theWorkDoesNotFollowTheSizeOfTheConstants() {
    assertTrue(states(Texts.beacon(100_000)) <= 3 * states(Texts.beacon(1)));
    assertTrue(states(Texts.gossip(4, 100_000)) <= 3 * states(Texts.gossip(4, 1)));
  }

  @Test
  void aLoopThatCanTakeNoTimeDoesNotHoldTheSearchUp() {
    Analysis analysis =
        Texts.analysis(
            """
            clock x
            location spin invariant x <= 2
            location seen
            initial spin
            spin -> spin reset x
            spin -> seen sees spin
            """);
    Windows windows = analysis.windows(Budget.unlimited()).get(0);
    assertEquals("[0, ∞)", windows.toString());
    assertTrue(windows.exact());
  }

  @Test
  void aTimeThatOnlyAStuckHelperWouldAllowIsNotCalledExact() {
    Analysis analysis =
        Texts.analysis(
            """
            clock x
            location start, saw, late
            location trap invariant x <= 1
            initial start
            start -> trap
            start -> saw sees trap
            saw -> late when x >= 5
            """);
    PerLocation<Earliest> earliest = analysis.earliest(Budget.unlimited());
    assertTrue(earliest.get(Texts.location(analysis, "saw")).exact());
    assertFalse(earliest.get(Texts.location(analysis, "late")).exact());
  }

  @Test
  void aLongRingIsNotComparedWholeAtEveryInstant() {
    Analysis analysis =
        Texts.analysis(
            """
            const N = 5000
            clock x
            location ring[0..N-1] invariant x <= 1
            location user, seen[0..N-1]
            initial ring[0], user
            for i in 0..N-1 {
              ring[i] -> ring[(i + 1) % N] when x == 1 reset x
              user -> seen[i] sees ring[i]
            }
            """);
    assertEquals("[7, 8] every 5000", analysis.windows(Budget.unlimited()).get(7).toString());
  }

  private static long states(String text) {
    Budget budget = Budget.unlimited();
    assertEquals(Optional.empty(), Texts.analysis(text).windows(budget).limitation());
    return budget.statesVisited();
  }
}
