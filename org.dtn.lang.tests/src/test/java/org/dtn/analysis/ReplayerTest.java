package org.dtn.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.run.Rational;
import org.dtn.analysis.run.Replay;
import org.dtn.analysis.run.Replayer;
import org.dtn.analysis.run.Run;
import org.junit.jupiter.api.Test;

class ReplayerTest {
  private static final Network NETWORK =
      Texts.analysis(
              """
              clock x, y
              location a invariant x <= 2
              location b
              location c invariant y < 1000000
              initial a, c
              a -> a when x >= 1 and y != 700001 reset x
              a -> b sees a
              """)
          .network();

  @Test
  void aProcessSeesOthersButNotItself() {
    Run.Step step = new Run.Step(Rational.ZERO, 0, 0, 1, List.of());
    assertRejected("no other process is in a", finite(List.of(0), step, 0));
    Replay.Accepted accepted =
        assertInstanceOf(
            Replay.Accepted.class, Replayer.replay(NETWORK, finite(List.of(0, 0), step, 2)));
    assertEquals(List.of(new Replay.Sighting(1, 0)), accepted.moves().get(0).seen());
  }

  @Test
  void eachRuleOfAStepIsChecked() {
    assertRejected("not initial", finite(List.of(1), tick(1), 1));
    assertRejected("is false (x = 0, y = 0)", finite(List.of(0), tick(0), 1));
    assertRejected("against its invariant x <= 2", finite(List.of(0), tick(3), 3));
    assertRejected("process 1 is in a at time 3", finite(List.of(0, 0), tick(1), 3));
    assertRejected("time goes back", finite(List.of(0), tick(2), 1));
    assertRejected("there is no process 4", finite(List.of(0), tick(1).by(4), 1));
    assertRejected(
        "no edge a -> a resets nothing",
        finite(List.of(0), new Run.Step(Rational.of(1), 0, 0, 0, List.of()), 1));
  }

  @Test
  void aLoopIsCheckedInEveryRound() {
    assertInstanceOf(Replay.Accepted.class, Replayer.replay(NETWORK, ticking(List.of(0), 2, true)));
    assertRejected("in round 700001 of the loop", ticking(List.of(0), 1, true));
  }

  @Test
  void nobodyWaitsForEverUnderAnUpperBound() {
    assertRejected("against its invariant y < 1000000", ticking(List.of(0, 2), 2, true));
  }

  @Test
  void aLoopWithoutAPeriodMustHaveSettled() {
    assertRejected("a constant still ahead", ticking(List.of(0), 2, false));
  }

  @Test
  void aLoopMustTakeTimeAndClose() {
    Optional<Run.Loop> loop = Optional.of(new Run.Loop(0, Rational.ZERO, true));
    assertRejected("no time passes", new Run(List.of(0), List.of(), Rational.ZERO, loop));
    Run.Step leave = new Run.Step(Rational.ZERO, 0, 0, 1, List.of());
    assertRejected("does not close", new Run(List.of(0, 0), List.of(leave), Rational.of(1), loop));
  }

  private static Run.Step tick(long time) {
    return new Run.Step(Rational.of(time), 0, 0, 0, List.of(0));
  }

  private static Run finite(List<Integer> initial, Run.Step step, long end) {
    return new Run(initial, List.of(step), Rational.of(end), Optional.empty());
  }

  private static Run ticking(List<Integer> initial, long period, boolean periodic) {
    return new Run(
        initial,
        List.of(tick(period)),
        Rational.of(period),
        Optional.of(new Run.Loop(0, Rational.ZERO, periodic)));
  }

  private static void assertRejected(String part, Run run) {
    String reason = assertInstanceOf(Replay.Rejected.class, Replayer.replay(NETWORK, run)).reason();
    assertTrue(reason.contains(part), reason);
  }
}
