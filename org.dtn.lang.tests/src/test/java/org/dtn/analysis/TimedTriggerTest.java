package org.dtn.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.PropertyVerdict;
import org.dtn.analysis.result.Witness;
import org.dtn.analysis.run.Configuration;
import org.dtn.analysis.run.Rational;
import org.dtn.analysis.run.Replay;
import org.dtn.analysis.run.Replayer;
import org.dtn.analysis.run.Run;
import org.dtn.analysis.run.UnansweredTrigger;
import org.junit.jupiter.api.Test;

class TimedTriggerTest {
  private static final String LEAVES =
      "clock x location a invariant x <= 5 location b initial a a -> b property p: ";
  private static final String TICKS =
      "clock x, y location a invariant x <= 2 location b initial a a -> a when x == 2 reset x property p: ";
  private static final Run.Step TICK = new Run.Step(Rational.of(2), 0, 0, 0, List.of(0));

  @Test
  void deadlineRunsFromTheMiddleOfTheDelay() {
    assertEquals(
        PropertyVerdict.HOLDS, Texts.checkFirst(LEAVES + "a and x > 3 --> b within 2").verdict());
    assertEquals(Rational.of(3), refutation(LEAVES + "a and x >= 3 --> b within 1").time());
  }

  @Test
  void momentLiesInsideAnOpenIntervalAndEarlyEnough() {
    Witness witness = refutation(LEAVES + "a and x > 3 and x < 4 --> b within 1");
    assertTrue(witness.time().compareTo(Rational.of(3)) > 0);
    assertTrue(witness.run().end().minus(witness.time()).compareTo(Rational.of(1)) > 0);
  }

  @Test
  void runThatOnlyWaitsReachesTheMoment() {
    Witness witness = refutation(LEAVES + "time == 1000000000000 --> a");
    assertEquals(Rational.of(1_000_000_000_000L), witness.time());
    assertTrue(witness.time().compareTo(witness.run().end()) <= 0);
  }

  @Test
  void momentMayLieManyRoundsIntoTheLoop() {
    Run run =
        new Run(
            List.of(0),
            List.of(TICK),
            Rational.of(2),
            Optional.of(new Run.Loop(0, Rational.ZERO, true)));
    assertEquals(
        Optional.of(Rational.of(2_000_000_001)), moment("time > 2000000000 and x == 1", run));
    assertEquals(Optional.of(Rational.of(1_000_000)), moment("y - x == 1000000", run));
    assertEquals(Optional.of(Rational.of(1_000_000)), moment("x - y < -999999", run));
    assertEquals(Optional.empty(), moment("time == 2000000000 and x == 1", run));
  }

  @Test
  void momentMayLieInsideRepeat() {
    Run run =
        new Run(
            List.of(0),
            List.of(TICK),
            Rational.of(2_000_000),
            Optional.empty(),
            List.of(new Run.Repeat(0, 1, 1_000_000, Rational.of(2))));
    assertEquals(Optional.of(Rational.of(777)), moment("y == 777 and x == 1", run));
    assertEquals(Optional.empty(), moment("y == 778 and x == 1", run));
  }

  private static Optional<Rational> moment(String trigger, Run run) {
    Network network = Texts.analysis(TICKS + trigger + " --> not a").network();
    Property property = network.properties().get(0);
    Optional<UnansweredTrigger> found =
        UnansweredTrigger.find(
            network, run, property.trigger(), network.at(0), OptionalLong.empty());
    found.ifPresent(
        moment -> {
          assertTrue(Replayer.replay(network, moment.run()) instanceof Replay.Accepted);
          assertTrue(
              Configuration.after(network, moment.run(), moment.steps(), moment.time())
                  .satisfies(property.trigger()));
        });
    return found.map(UnansweredTrigger::time);
  }

  private static Witness refutation(String text) {
    PropertyResult result = Texts.checkFirst(text);
    assertEquals(PropertyVerdict.VIOLATED, result.verdict(), result.reason());
    return result.witness().orElseThrow();
  }
}
