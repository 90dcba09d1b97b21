package org.dtn.analysis.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import org.dtn.analysis.Analysis;
import org.dtn.analysis.budget.Exhausted;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.Span;
import org.dtn.analysis.oracle.LassoRuns;
import org.dtn.analysis.result.Basis;
import org.dtn.analysis.result.Deadline;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.PropertyVerdict;
import org.dtn.analysis.result.Witness;
import org.dtn.analysis.run.Rational;
import org.dtn.analysis.run.Run;
import org.junit.jupiter.api.Test;

/** The least deadline over strategies that leave some deadlines open. Runs wait 5. */
class DeadlineGapTest {
  private static final Answer PROOF = Answer.noRun(Basis.WINDOWS, "proved");
  private static final Answer OPEN = Answer.unknown("the proof is too coarse");
  private static final Answer RUN =
      new Answer(
          Optional.of(
              new Witness(
                  new Run(List.of(0), List.of(), Rational.of(9, 2), Optional.empty()),
                  0,
                  Rational.ZERO)),
          Basis.WINDOWS,
          "shown");

  private final LeastDeadline least =
      new LeastDeadline(
          new Question(
              LassoRuns.ALPHABET,
              Analysis.seekingDeadline(
                  new Property(
                      "p",
                      List.of(),
                      Property.Kind.EVENTUALLY,
                      Condition.TRUE,
                      Condition.FALSE,
                      OptionalLong.empty(),
                      "",
                      Span.NONE))));

  @Test
  void givesBothEnds() {
    compute(deadline -> deadline < 6 ? OPEN : PROOF);
    PropertyResult result = least.result(Optional.empty());
    assertEquals(PropertyVerdict.HOLDS, result.verdict());
    assertEquals(Optional.of(new Deadline(OptionalLong.of(6), 5)), result.deadline());
    assertEquals("within 6, and no sooner than 5: the proof is too coarse", result.reason());
  }

  @Test
  void findsProofFarAboveTheRuns() {
    compute(deadline -> deadline < 30_000 ? OPEN : PROOF);
    assertTrue(
        least.result(Optional.empty()).deadline().orElseThrow().proved().orElseThrow() >= 30_000);
  }

  @Test
  void keepsTheRunWhenTimeRunsOut() {
    assertThrows(
        Exhausted.class,
        () ->
            compute(
                deadline -> {
                  throw new Exhausted("time ran out");
                }));
    PropertyResult result = least.result(Optional.of("time ran out"));
    assertEquals(PropertyVerdict.UNKNOWN, result.verdict());
    assertEquals(RUN.witness(), result.witness());
    assertEquals("no deadline was proved, and none below 5 holds: time ran out", result.reason());
  }

  private void compute(LongFunction<Answer> fromFive) {
    least.compute(
        question -> {
          long deadline = question.property().within().orElse(Long.MAX_VALUE);
          return deadline < 5 ? RUN : fromFive.apply(deadline);
        });
  }
}
