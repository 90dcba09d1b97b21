package org.dtn.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.OptionalLong;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.result.Deadline;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.PropertyVerdict;
import org.dtn.analysis.result.Witness;
import org.dtn.analysis.run.Rational;
import org.junit.jupiter.api.Test;

class LeastDeadlineTest {
  private static final String TWO_STAGES =
      """
      const U = %d
      clock x
      location idle, done
      location first invariant x <= 3 * U
      location second invariant x < 2 * U
      initial idle
      idle -> first reset x
      first -> second reset x
      second -> done
      """;

  /** The client stays while somebody posts, and each poster does so once, for one time unit. */
  private static final String POSTERS =
      """
      clock x
      location ready, spent, done
      location post invariant x <= 0
      location staying invariant x <= 1
      initial ready, staying
      ready -> post reset x
      post -> spent
      staying -> staying sees post reset x
      staying -> done
      property p: staying --> done within ?
      """;

  @Test
  void comesWithTheRunThatMissesOneLess() {
    PropertyResult result =
        Texts.checkFirst(TWO_STAGES.formatted(1) + "property p: first --> done within ?");
    assertTight(5, result);
    assertEquals("within 5, and no sooner", result.reason());
  }

  @Test
  void costsTheSameWhateverItsSize() {
    assertEquals(statesFor(10), statesFor(200_000_000_000L));
  }

  @Test
  void countsFromTheStartOfAnOpenInterval() {
    assertTight(
        3,
        Texts.checkFirst(
            TWO_STAGES.formatted(1) + "property p: first and x > 2 --> done within ?"));
  }

  @Test
  void isZeroWithoutRunWhereNoTimePasses() {
    PropertyResult result =
        Texts.checkFirst(TWO_STAGES.formatted(1) + "property p: done --> done within ?");
    assertEquals(Optional.of(new Deadline(OptionalLong.of(0), 0)), result.deadline());
    assertEquals(Optional.empty(), result.witness());
  }

  @Test
  void isViolatedByWaitingForEver() {
    PropertyResult result =
        Texts.checkFirst(TWO_STAGES.formatted(1) + "property p: A<> done within ?");
    assertEquals(PropertyVerdict.VIOLATED, result.verdict());
    assertTrue(result.witness().orElseThrow().run().loop().isPresent());
  }

  @Test
  void countsRunsThatEndWithTimeStuck() {
    assertTight(
        7,
        Texts.checkFirst(
            "clock x location a invariant x <= 7 location b initial a a -> b when x <= 2 property p: A<> b within ?"));
  }

  @Test
  void endsWhereTheWindowOfTheHelpersDoes() {
    assertTight(
        30_001,
        Texts.checkFirst(
            """
            clock x
            location early invariant x <= 20000
            location staying invariant x <= 10001
            location gone, done
            initial early, staying
            early -> gone
            staying -> staying sees early reset x
            staying -> done
            property p: staying --> done within ?
            """));
  }

  @Test
  void waitThatGrowsWithTheNetworkHasNoDeadlineAndNoCounterexample() {
    Analysis analysis = Texts.analysis(POSTERS);
    Property property = analysis.network().properties().get(0);
    assertTight(3, analysis.check(property, 3, Budget.unlimited()));
    PropertyResult result = analysis.check(property, Budget.unlimited());
    assertEquals(PropertyVerdict.UNKNOWN, result.verdict());
    assertEquals(OptionalLong.empty(), result.deadline().orElseThrow().proved());
    assertTrue(result.deadline().orElseThrow().atLeast() > 3);
    assertTrue(result.reason().contains("ever more processes"), result.reason());
  }

  @Test
  void violatedDeadlineTurnsIntoTheQuestion() {
    Analysis analysis =
        Texts.analysis(TWO_STAGES.formatted(1) + "property p: first --> done within 2");
    Property property = Analysis.seekingDeadline(analysis.network().properties().get(0));
    assertTight(5, analysis.check(property, 2, Budget.unlimited()));
  }

  private static long statesFor(long unit) {
    Analysis analysis =
        Texts.analysis(TWO_STAGES.formatted(unit) + "property p: first --> done within ?");
    Budget budget = Budget.unlimited();
    assertTight(5 * unit, analysis.check(analysis.network().properties().get(0), budget));
    return budget.statesVisited();
  }

  private static void assertTight(long least, PropertyResult result) {
    assertEquals(PropertyVerdict.HOLDS, result.verdict(), result.reason());
    assertEquals(Optional.of(new Deadline(OptionalLong.of(least), least)), result.deadline());
    Witness witness = result.witness().orElseThrow();
    assertTrue(witness.run().end().minus(witness.time()).compareTo(Rational.of(least - 1)) > 0);
  }
}
