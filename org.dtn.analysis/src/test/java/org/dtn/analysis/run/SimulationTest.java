package org.dtn.analysis.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dtn.analysis.Analysis;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.Sizes;
import org.dtn.analysis.oracle.Comparisons;
import org.dtn.analysis.oracle.RandomModels;
import org.dtn.analysis.oracle.RandomProtocols;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.PropertyVerdict;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SimulationTest {
  private static final Comparisons WITH_VERDICTS = new Comparisons();
  private static final Comparisons WITH_STEPS = new Comparisons();

  @AfterAll
  static void enoughComparisonsWereMade() {
    WITH_VERDICTS.assertMade(20);
    WITH_STEPS.assertMade(50);
  }

  static IntStream seeds() {
    return RandomModels.numbers(30);
  }

  private static Simulation played(Network network, Sizes sizes, int seed) {
    RandomPlay play = new RandomPlay(network, seed);
    Simulation simulation = play.start(sizes);
    play.play(simulation, 15, Optional.empty());
    return simulation;
  }

  private static Simulation played(int seed) {
    Network network = RandomProtocols.extended(seed);
    return played(network, Sizes.uniform(network, 2), seed);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void randomRunReplaysAndSurvivesItsNames(int seed) {
    Simulation simulation = played(seed);
    Network network = simulation.network();
    Run run = simulation.run();
    WITH_STEPS.count(run.steps().size() > 2);
    assertInstanceOf(Replay.Accepted.class, Replayer.replay(network, run));
    assertEquals(run, played(seed).run());
    assertEquals(
        new RunResolver.Resolution(run, Optional.empty()),
        new RunResolver(network).resolve(NamedRun.of(network, run)));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void goingBackUndoesEachStep(int seed) {
    Simulation simulation = played(seed);
    Run whole = simulation.run();
    while (simulation.back(1)) {
      int steps = simulation.run().steps().size();
      Simulation again =
          Simulation.within(simulation.network(), whole, steps, simulation.now().time());
      assertEquals(again.run(), simulation.run());
      assertEquals(again.breaches(), simulation.breaches());
    }
    assertEquals(
        new Run(whole.initial(), List.of(), Rational.ZERO, Optional.empty()), simulation.run());
  }

  /** The replayer judges the step at every quarter of a unit, knowing nothing of time spans. */
  @ParameterizedTest
  @MethodSource("seeds")
  void edgesAreOfferedWhenTheReplayerAcceptsThem(int seed) {
    Simulation simulation = played(seed);
    simulation.back(3);
    Network network = simulation.network();
    Run run = simulation.run();
    Outlook outlook = simulation.outlook();
    for (int quarter = 0; quarter <= 16; quarter++) {
      Rational time = run.end().plus(Rational.of(quarter, 4));
      Run waited = new Run(run.initial(), run.steps(), time, Optional.empty());
      boolean canWait = Replayer.replay(network, waited) instanceof Replay.Accepted;
      assertEquals(canWait, outlook.delays().contains(time));
      for (int process = 0; canWait && process < run.processes(); process++) {
        Map<Run.Step, Boolean> offered = new HashMap<>();
        for (int edge : outlook.edgesOf(process)) {
          if (outlook.isActive(edge) && !network.edges().get(edge).action().sends()) {
            offered.merge(
                Simulation.step(network, time, process, edge, Map.of()),
                outlook.timesOf(process, edge).stream().anyMatch(span -> span.contains(time)),
                Boolean::logicalOr);
          }
        }
        offered.forEach((step, enabled) -> assertEquals(accepts(network, run, step), enabled));
      }
    }
  }

  private static boolean accepts(Network network, Run run, Run.Step next) {
    List<Run.Step> steps = new ArrayList<>(run.steps());
    steps.add(next);
    Run longer = new Run(run.initial(), steps, next.time(), Optional.empty());
    return Replayer.replay(network, longer) instanceof Replay.Accepted;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void breachesAgreeWithTheVerdicts(int seed) {
    Network network = RandomProtocols.extended(seed);
    for (Property property : network.properties()) {
      if (property.kind() == Property.Kind.ALWAYS || property.within().isPresent()) {
        for (Sizes sizes : RandomProtocols.sizes(network, property, 2)) {
          PropertyResult result = Analysis.of(network).check(property, sizes, Budget.unlimited());
          Optional<Run> run = result.witness().map(each -> each.run());
          WITH_VERDICTS.count(run.isPresent());
          if (result.verdict() == PropertyVerdict.HOLDS) {
            assertFalse(breaks(played(network, sizes, seed), property), property.name());
          } else if (run.isPresent() && run.get().loop().isEmpty()) {
            assertTrue(breaks(Simulation.atEndOf(network, run.get()), property), property.name());
          }
        }
      }
    }
  }

  private static boolean breaks(Simulation simulation, Property property) {
    return simulation.breaches().stream().anyMatch(breach -> breach.property().equals(property));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void refusedMoveChangesNothing(int seed) {
    Simulation simulation = played(seed);
    Run before = simulation.run();
    Rational past = before.end().minus(Rational.of(1));
    assertThrows(IllegalArgumentException.class, () -> simulation.waitUntil(past));
    assertThrows(IllegalArgumentException.class, () -> simulation.take(99, 0, Map.of()));
    assertEquals(before, simulation.run());
  }

  @Test
  void openSpanStartsWithItsSimplestTime() {
    assertEquals("4", firstAfter("3", "10"));
    assertEquals("7/2", firstAfter("3", "4"));
    assertEquals("2/5", firstAfter("1/3", "1/2"));
    assertEquals("1/101", firstAfter("0", "1/100"));
  }

  private static String firstAfter(String from, String to) {
    return new TimeSpan(Rational.parse(from).orElseThrow(), true, Rational.parse(to), true)
        .first()
        .toString();
  }
}
