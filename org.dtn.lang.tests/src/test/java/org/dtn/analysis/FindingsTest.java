package org.dtn.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.result.Finding;
import org.dtn.analysis.run.Rational;
import org.junit.jupiter.api.Test;

class FindingsTest {
  @Test
  void aSoundModelHasNone() {
    assertEquals(List.of(), kinds(Texts.gossip(3, 1) + "property p: high[0] --> not high[0]"));
  }

  @Test
  void stuckTimeComesWithItsRun() {
    Analysis analysis =
        Texts.analysis(
            "clock x location a location b invariant x <= 3 initial a a -> b when x >= 1 b -> a when x < 2");
    Finding finding = analysis.findings(Budget.unlimited()).get(0);
    assertEquals(Finding.Kind.STUCK_TIME, finding.kind());
    assertEquals(Rational.of(3), finding.run().orElseThrow().end());
  }

  @Test
  void aLoopWithoutTimeIsStuckToo() {
    assertEquals(
        List.of(Finding.Kind.STUCK_TIME, Finding.Kind.NO_DIVERGENT_RUN),
        kinds("clock x location a invariant x <= 3 initial a a -> a property p: A<> false"));
  }

  @Test
  void anExitThatNeedsCompanyStopsTimeOnlyWhereItCanBeMissing() {
    String model =
        "clock x location a, c location b invariant x <= 3 initial a b -> c sees %s a -> b %s reset x a -> c";
    assertEquals(List.of(Finding.Kind.STUCK_TIME), kinds(model.formatted("c", "")));
    assertEquals(List.of(), kinds(model.formatted("c", "sees c")));
  }

  @Test
  void whatClocksRuleOutIsReported() {
    assertEquals(
        List.of(
            Finding.Kind.UNREACHABLE_LOCATION,
            Finding.Kind.DEAD_EDGE,
            Finding.Kind.NEVER_TRIGGERED),
        kinds(
            "clock x location a invariant x <= 1 location b, c initial a a -> b when x > 1 a -> c property p: b --> c"));
  }

  @Test
  void aFamilyThatIsPartlyDeadIsNotWhollyDead() {
    Finding finding =
        Texts.analysis("location a[0..2] initial a[0] a[0] -> a[1]")
            .findings(Budget.unlimited())
            .get(0);
    assertEquals("No process ever reaches 'a[2]'.", finding.message());
    assertFalse(finding.whole());
  }

  private static List<Finding.Kind> kinds(String text) {
    return Texts.analysis(text).findings(Budget.unlimited()).stream().map(Finding::kind).toList();
  }
}
