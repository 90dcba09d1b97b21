package org.dtn.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.result.Earliest;
import org.dtn.analysis.result.PerLocation;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.PropertyVerdict;
import org.junit.jupiter.api.Test;

class BudgetTest {
  /** The timers all expire together only after billions of steps, which never repeat themselves. */
  private static final String LONG_WAIT =
      """
      const P[0..8] = {5, 7, 11, 13, 17, 19, 23, 29, 31}
      clock c[0..8]
      location tick invariant forall i in 0..8: c[i] <= P[i]
      location ready, done
      initial tick
      for i in 0..8 { tick -> tick when c[i] == P[i] reset c[i] }
      tick -> ready when forall i in 0..8: c[i] == P[i]
      tick -> done sees ready
      property p: E<> done
      """;

  @Test
  void runningOutGivesUnknownWithTheReason() {
    assertUnknown("the time limit of 0.001 s ran out", Budget.of(Duration.ofMillis(1)));
    assertUnknown("the memory limit was reached", Budget.unlimited().withMemory(1 << 20));
    assertUnknown("the analysis was cancelled", Budget.unlimited().withCancellation(() -> true));
  }

  @Test
  void timeSpentBeforeCountsAndTheReasonNamesTheWholeLimit() {
    Duration hour = Duration.ofHours(1);
    assertUnknown(
        "the time limit of 3600 s ran out",
        Budget.of(hour).withTimeSpent(hour).withMemory(1 << 20));
  }

  @Test
  void aCutShortEarliestTimeIsALowerBound() {
    Analysis analysis = Texts.analysis(LONG_WAIT);
    PerLocation<Earliest> earliest = analysis.earliest(Budget.unlimited().withMemory(1 << 20));
    Earliest done = earliest.get(Texts.location(analysis, "done"));
    assertFalse(done.exact());
    assertTrue(done.time().orElseThrow() > 0);
    assertTrue(earliest.get(Texts.location(analysis, "tick")).exact());
  }

  @Test
  void answersAfterACancellationAnywhereAreThoseOfAFreshStart() {
    String text =
        Texts.gossip(4, 1)
            + "property p: high[1] --> high[2] property q(p, q): E<> p.low[0] and q.high[3]";
    List<Object> expected = answers(Texts.analysis(text), Budget.unlimited());
    for (int looks = 0; looks < 60; looks += 4) {
      Analysis analysis = Texts.analysis(text);
      AtomicInteger left = new AtomicInteger(looks);
      answers(analysis, Budget.unlimited().withCancellation(() -> left.decrementAndGet() < 0));
      assertEquals(expected, answers(analysis, Budget.unlimited()));
    }
  }

  private static List<Object> answers(Analysis analysis, Budget budget) {
    List<Object> answers =
        new ArrayList<>(List.of(analysis.earliest(budget), analysis.windows(budget)));
    analysis
        .network()
        .properties()
        .forEach(property -> answers.add(analysis.check(property, budget).verdict()));
    answers.add(analysis.cutoff(1, budget).size());
    answers.add(analysis.summary(budget).basis());
    return answers;
  }

  private static void assertUnknown(String reason, Budget budget) {
    Analysis analysis = Texts.analysis(LONG_WAIT);
    PropertyResult result = analysis.check(analysis.network().properties().get(0), budget);
    assertEquals(PropertyVerdict.UNKNOWN, result.verdict());
    assertEquals(reason, result.reason());
  }
}
