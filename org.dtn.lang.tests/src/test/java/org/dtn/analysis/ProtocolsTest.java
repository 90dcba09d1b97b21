package org.dtn.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.model.Edge;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.result.Finding;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.PropertyVerdict;
import org.dtn.analysis.run.Rational;
import org.dtn.analysis.run.Replay;
import org.dtn.analysis.run.Replayer;
import org.dtn.analysis.run.Run;
import org.junit.jupiter.api.Test;

/** Roles, messages, urgency and counts, in models as users write them. */
class ProtocolsTest {
  private static final String BEAT =
      """
      channel beat
      process Leader count 1 {
        location up
        initial up
        up -> up send beat
        up -> up sees nobody in Follower.trusting
      }
      process Follower {
        clock y
        var lost in 0..1
        location trusting
        urgent location woken
        initial trusting
        trusting -> woken receive beat when y >= 1000000 set lost = 1
      }
      """;

  @Test
  void theReplayerSpeaksOfRolesValuesAndChannels() {
    Network network = Texts.analysis(BEAT).network();
    List<Integer> both = network.initial();
    Run.Step quiet = new Run.Step(Rational.ZERO, 0, both.get(0), both.get(0), List.of());
    assertEquals(
        "Leader has exactly 1 process, not 0",
        rejection(
            network, new Run(both.subList(1, 2), List.of(), Rational.ZERO, Optional.empty())));
    assertEquals(
        "process 0 cannot take Leader.up -> Leader.up at time 0: it must see nobody in Follower.trusting, but process 1 is there",
        rejection(network, new Run(both, List.of(quiet), Rational.ZERO, Optional.empty())));
    Edge wake =
        network.edges().stream().filter(edge -> edge.action().receives()).findFirst().orElseThrow();
    List<Run.Receiver> woken =
        List.of(new Run.Receiver(1, wake.source(), wake.target(), List.of()));
    assertEquals(
        "process 1 cannot take Follower.trusting -> Follower.woken at time 1: y >= 1000000 is false (y = 1, lost = 0)",
        rejection(
            network,
            new Run(both, List.of(beat(network, 1, woken)), Rational.of(1), Optional.empty())));
    assertEquals(
        "time passes from 1000000 to 1000001 while process 1 is in Follower.woken, which is urgent",
        rejection(
            network,
            new Run(
                both,
                List.of(beat(network, 1_000_000, woken)),
                Rational.of(1_000_001),
                Optional.empty())));
  }

  @Test
  void whoDoesNotReceiveMustBeUnableToInEveryRound() {
    Network network = Texts.analysis(BEAT).network();
    List<Run.Step> steps = List.of(beat(network, 1, List.of()));
    Run forEver =
        new Run(
            network.initial(),
            steps,
            Rational.of(1),
            Optional.of(new Run.Loop(0, Rational.ZERO, true)));
    assertTrue(
        rejection(network, forEver)
            .startsWith("in round 1000000 of the loop, process 1 must receive beat"));
    LongFunction<Run> repeated =
        rounds ->
            new Run(
                network.initial(),
                steps,
                Rational.of(rounds),
                Optional.empty(),
                List.of(new Run.Repeat(0, 1, rounds, Rational.of(1))));
    assertInstanceOf(Replay.Accepted.class, Replayer.replay(network, repeated.apply(999_999)));
    assertTrue(
        rejection(network, repeated.apply(1_000_000_000_000L))
            .startsWith("in round 1000000 of the repeat"));
  }

  @Test
  void aMessageCannotBeRefusedForEverUnderAnUpperBound() {
    String model =
        """
        %s channel c
        process Sender count 1 {
          clock x
          location s invariant x <= 1
          initial s
          s -> s when x == 1 send c reset x
        }
        process Listener count 1 {
          clock y
          location deaf, heard
          initial deaf
          deaf -> heard receive c when y > 20
        }
        property hears: A<> Listener.heard
        """;
    assertEquals(PropertyVerdict.HOLDS, first(model.formatted(""), 0).verdict());
    assertEquals(PropertyVerdict.VIOLATED, first(model.formatted("lossy"), 0).verdict());
  }

  @Test
  void listenersThatAreAlikeAreCountedNotEnumerated() {
    Analysis analysis =
        Texts.analysis(
            """
        lossy channel c
        process Sender count 1 {
          location ready, done
          initial ready
          ready -> done send c
        }
        process Listener {
          clock x
          location waiting, heard, late
          initial waiting
          waiting -> heard receive c when x <= 3 reset x
          waiting -> late receive c when x > 3
        }
        property together(p: Listener, q: Listener): A[] not (p.heard and q.late)
        """);
    Budget budget = Budget.unlimited();
    assertEquals(
        PropertyVerdict.HOLDS,
        analysis.check(analysis.network().properties().get(0), 30, budget).verdict());
    assertTrue(budget.statesVisited() < 2000, budget.statesVisited() + " states");
  }

  @Test
  void aLargePlainNetworkIsFilledRoleByRole() {
    PropertyResult result =
        first(
            """
        process Source {
          location off, on
          initial off
          off -> on
        }
        process Sink {
          clock x
          location dry, wet
          initial dry
          dry -> wet when x >= 2 sees Source.on
        }
        property flows(p: Sink): E<> p.wet
        """,
            400);
    assertEquals(800, result.witness().orElseThrow().run().processes());
  }

  @Test
  void aWarningIsAboutADeclarationAndShowsNoHiddenClock() {
    Analysis analysis =
        Texts.analysis(
            """
        clock x
        var n in 0..3
        location idle, never
        urgent location hurry
        initial idle
        idle -> idle when n < 3 set n = n + 1
        idle -> hurry
        hurry -> idle when x >= 1
        idle -> never sees never
        """);
    assertEquals(
        List.of(
            "No process ever reaches 'never'.",
            "Time can stop: a process can be in 'hurry' with n = 0 at time 0, where no time may pass and no edge helps.",
            "No process ever takes 'idle -> never'."),
        analysis.findings(Budget.unlimited()).stream().map(Finding::message).toList());
    assertEquals(
        List.of("x"), analysis.summary(Budget.unlimited()).network().roles().get(0).clocks());
  }

  private static PropertyResult first(String model, int each) {
    Analysis analysis = Texts.analysis(model);
    return analysis.check(analysis.network().properties().get(0), each, Budget.unlimited());
  }

  private static Run.Step beat(Network network, long time, List<Run.Receiver> receivers) {
    int up = network.initial().get(0);
    return new Run.Step(Rational.of(time), 0, up, up, List.of(), 0, receivers);
  }

  private static String rejection(Network network, Run run) {
    return assertInstanceOf(Replay.Rejected.class, Replayer.replay(network, run)).reason();
  }
}
