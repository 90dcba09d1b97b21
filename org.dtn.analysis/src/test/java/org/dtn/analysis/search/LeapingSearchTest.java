package org.dtn.analysis.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dtn.analysis.automaton.Automaton;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.check.AllSizes;
import org.dtn.analysis.check.Knowledge;
import org.dtn.analysis.check.Question;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.oracle.Comparisons;
import org.dtn.analysis.oracle.RandomModels;
import org.dtn.analysis.oracle.RandomWaits;
import org.dtn.analysis.oracle.RegionOracle;
import org.dtn.analysis.product.Acceleration.Mode;
import org.dtn.analysis.product.Copies;
import org.dtn.analysis.product.Monitor;
import org.dtn.analysis.product.Path;
import org.dtn.analysis.result.PropertyVerdict;
import org.dtn.analysis.run.Replay;
import org.dtn.analysis.run.Replayer;
import org.dtn.analysis.run.Run;
import org.dtn.analysis.timing.Planner;
import org.dtn.analysis.witness.Assembly;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LeapingSearchTest {
  private static final long MOST_REGIONS = 4_000;
  private static final long MOST_EFFORT = 20_000;
  private static final Comparisons WITH_REGIONS = new Comparisons();
  private static final Comparisons WITH_STEPS = new Comparisons();
  private static final Comparisons LEAPT_BESIDE_REGIONS = new Comparisons();
  private static final Comparisons LEAPT_BESIDE_STEPS = new Comparisons();
  private static final Comparisons WITH_SERIES = new Comparisons();
  private static final Comparisons WITH_SUMMARIES = new Comparisons();
  private static final Comparisons FOLDED = new Comparisons();

  private record Outcome(Optional<Path> path, long states) {}

  @AfterAll
  static void leapsWereTakenAndCompared() {
    WITH_REGIONS.assertMade(60);
    WITH_STEPS.assertMade(60);
    LEAPT_BESIDE_REGIONS.assertMade(20);
    LEAPT_BESIDE_STEPS.assertMade(40);
    WITH_SERIES.assertMade(85);
    WITH_SUMMARIES.assertMade(15);
    FOLDED.assertMade(5);
  }

  static IntStream seeds() {
    return RandomModels.numbers(15);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void leapsAgreeWithRegions(int seed) {
    Network network = RandomWaits.of(seed, 44, 2);
    for (Property property : network.properties()) {
      Optional<PropertyVerdict> expected =
          new RegionOracle(network, 1).verdict(property, MOST_REGIONS);
      Optional<Outcome> stepwise = search(network, property, 1, Mode.STEPWISE);
      WITH_REGIONS.count(expected.isPresent() && stepwise.isPresent());
      if (expected.isPresent() && stepwise.isPresent()) {
        boolean hasRun = (expected.get() == PropertyVerdict.HOLDS) == property.isExistential();
        LEAPT_BESIDE_REGIONS.count(
            compare(network, property, 1, hasRun) != stepwise.get().states());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void leapsAgreeWithSingleSteps(int seed) {
    int processes = 1 + seed % 3;
    Network plain = RandomWaits.of(seed, List.of(2000, 600, 200).get(processes - 1) + seed % 97, 6);
    Network network = seed % 2 == 0 ? plain : RandomWaits.withMessages(plain);
    for (Property property : network.properties()) {
      Optional<Outcome> stepwise = search(network, property, processes, Mode.STEPWISE);
      WITH_STEPS.count(stepwise.isPresent());
      stepwise.ifPresent(
          expected ->
              LEAPT_BESIDE_STEPS.count(
                  compare(network, property, processes, expected.path().isPresent())
                      != expected.states()));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noSummaryRulesOutARunThatSingleStepsFind(int seed) {
    Network network = RandomWaits.of(seed, 300, 6);
    Knowledge knowledge = new Knowledge(network);
    for (Property property : network.properties()) {
      boolean ruledOut =
          Meter.of(Budget.unlimited())
              .attempt(
                  2 * MOST_EFFORT,
                  limited -> AllSizes.rulesOut(knowledge, new Question(network, property), limited))
              .orElse(false);
      Optional<Outcome> stepwise =
          ruledOut ? search(network, property, 2, Mode.STEPWISE) : Optional.empty();
      WITH_SUMMARIES.count(stepwise.isPresent());
      assertEquals(Optional.empty(), stepwise.flatMap(Outcome::path), property.name());
    }
  }

  /**
   * Returns the states of the search as users have it, which differ from those of single steps only
   * if it leapt.
   */
  private static long compare(Network network, Property property, int processes, boolean hasRun) {
    Optional<Outcome> exact = search(network, property, processes, Mode.EXACT);
    WITH_SERIES.count(exact.isPresent());
    Outcome usual =
        search(network, property, processes, Mode.HULLS, 100 * MOST_EFFORT).orElseThrow();
    for (Outcome outcome : List.of(usual, exact.orElse(usual))) {
      assertEquals(hasRun, outcome.path().isPresent(), property.name());
      outcome.path().ifPresent(path -> assertReplays(network, path, property.name()));
    }
    return usual.states();
  }

  private static void assertReplays(Network network, Path path, String what) {
    Automaton automaton = Automaton.of(network);
    Meter meter = Meter.of(Budget.unlimited());
    Optional<Run> run =
        Assembly.of(automaton, Planner.plan(automaton, path, Map.of(), meter), meter);
    assertInstanceOf(
        Replay.Accepted.class, run.map(each -> Replayer.replay(network, each)).orElse(null), what);
    FOLDED.count(!run.get().repeats().isEmpty());
    assertInstanceOf(Replay.Accepted.class, Replayer.replay(network, run.get().writtenOut()), what);
  }

  private static Optional<Outcome> search(
      Network network, Property property, int processes, Mode mode) {
    return search(network, property, processes, mode, MOST_EFFORT);
  }

  private static Optional<Outcome> search(
      Network network, Property property, int processes, Mode mode, long effort) {
    Budget budget = Budget.unlimited();
    Meter meter = Meter.of(budget);
    Copies copies = Copies.network(Automaton.of(network), Collections.nCopies(processes, 0), 1);
    Monitor monitor = new Question(network, property).monitor(copies.automaton().clocks(), meter);
    Optional<Optional<Path>> path =
        meter.attempt(
            effort,
            limited ->
                property.isLiveness()
                    ? LoopSearch.find(
                        copies, monitor, Start.INITIAL, (state, move) -> true, mode, limited)
                    : PathSearch.find(copies, monitor, Start.INITIAL, mode, limited));
    meter.flush();
    return path.map(found -> new Outcome(found, budget.statesVisited()));
  }
}
