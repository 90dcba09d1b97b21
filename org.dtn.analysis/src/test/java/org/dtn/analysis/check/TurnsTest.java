package org.dtn.analysis.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.budget.Exhausted;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.result.Basis;
import org.junit.jupiter.api.Test;

class TurnsTest {
  private final Meter meter = Meter.of(Budget.unlimited());

  @Test
  void anAnswerDoesNotWaitBehindAnEndlessStrategy() {
    Turns turns =
        new Turns(List.of(needing(Long.MAX_VALUE, "endless"), needing(10_000, "quick")), meter);
    assertEquals("quick", turns.finish().orElseThrow().grounds());
    assertTrue(meter.effort() < 50_000);
  }

  @Test
  void endlessStrategiesEndByThemselves() {
    assertEquals(
        Optional.empty(), new Turns(List.of(needing(Long.MAX_VALUE, "endless")), meter).finish());
  }

  @Test
  void leadingWorkIsNeverRestartedAndGivesAwayOnlyItsShare() {
    Turns turns = new Turns(List.of(needing(Long.MAX_VALUE, "endless")), meter);
    Optional<Answer> answer =
        turns.beside(
            0.1, shared -> shared.search(500_100, limited -> work(500_000, "leader", limited)));
    assertEquals("leader", answer.orElseThrow().grounds());
    assertTrue(meter.effort() > 510_000 && meter.effort() <= 550_000, "took " + meter.effort());
  }

  @Test
  void anAnswerEndsLeadingWorkThatCatchesItsOwnLimits() {
    Turns turns = new Turns(List.of(needing(5_000, "quick")), meter);
    Optional<Answer> answer =
        turns.beside(
            1,
            shared ->
                shared
                    .search(1_000_000, limited -> work(Long.MAX_VALUE, "never", limited))
                    .or(() -> work(0, "too late", shared)));
    assertEquals("quick", answer.orElseThrow().grounds());
  }

  @Test
  void whatEndedLeadingWorkIsTheReasonIfNothingElseAnswers() {
    Turns turns = new Turns(List.of(), meter);
    assertEquals(
        Optional.empty(),
        turns.beside(
            1,
            shared -> {
              throw Exhausted.memory();
            }));
    assertEquals(
        Exhausted.memory().getMessage(), assertThrows(Exhausted.class, turns::finish).getMessage());
  }

  private static Strategy needing(long effort, String name) {
    return new ProofSequence().addIf(true, limited -> work(effort, name, limited));
  }

  private static Optional<Answer> work(long effort, String name, Meter meter) {
    for (long done = 0; done < effort; done++) {
      meter.tick();
    }
    return Optional.of(Answer.noRun(Basis.VIEWS, name));
  }
}
