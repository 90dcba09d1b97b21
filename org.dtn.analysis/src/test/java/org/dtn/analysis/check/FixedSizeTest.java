package org.dtn.analysis.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtn.analysis.Analysis;
import org.dtn.analysis.automaton.Automaton;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.Sizes;
import org.dtn.analysis.oracle.Comparisons;
import org.dtn.analysis.oracle.RandomModels;
import org.dtn.analysis.oracle.RandomProtocols;
import org.dtn.analysis.oracle.RegionOracle;
import org.dtn.analysis.product.Copies;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.PropertyVerdict;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FixedSizeTest {
  private static final long MOST_REGIONS = Long.getLong("dtn.regions", 1500);
  private static final Comparisons WITH_REGIONS = new Comparisons();
  private static final Comparisons WITHOUT_SYMMETRY = new Comparisons();

  @AfterAll
  static void mostComparisonsWereMade() {
    WITH_REGIONS.assertMade(50);
    WITHOUT_SYMMETRY.assertMade(60);
  }

  static IntStream protocols() {
    return RandomModels.numbers(20);
  }

  static Stream<Arguments> models() {
    return RandomModels.seeds(12);
  }

  @ParameterizedTest
  @MethodSource("models")
  void smallNetworksAgreeWithTheirRegions(int seed, RandomModels.Family family) {
    Network network = RandomModels.of(seed, family);
    Automaton plain = Automaton.of(network);
    for (int processes = 1; processes <= (network.clockCount() == 1 ? 3 : 2); processes++) {
      for (Property property : network.properties()) {
        boolean affordable =
            processes * network.clockCount() <= 2 || (seed + property.name().length()) % 5 == 0;
        WITH_REGIONS.count(property.observed() <= processes && affordable);
        if (property.observed() <= processes && affordable) {
          Answer answer =
              FixedSize.explore(
                  plain,
                  new Question(network, property),
                  Collections.nCopies(processes, 0),
                  Meter.of(Budget.unlimited()));
          assertEquals(
              new RegionOracle(network, processes).verdict(property),
              answer.toResult(property).verdict(),
              property.name() + " for " + processes);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void symmetryReductionChangesNoAnswer(int seed, RandomModels.Family family) {
    Network network = RandomModels.of(seed, family);

    for (Property property : network.properties()) {
      compareWithUnreduced(network, property, Sizes.uniform(network, 5 - network.clockCount()));
    }
  }

  @ParameterizedTest
  @MethodSource("protocols")
  void protocolsAgreeWithTheirRegions(int seed) {
    Network network = RandomProtocols.extended(seed);
    Analysis analysis = Analysis.of(network);
    for (Property property : network.properties()) {
      for (Sizes sizes : RandomProtocols.sizes(network, property, 3)) {
        List<Integer> roles = new Question(network, property).rolesIn(sizes);
        Optional<PropertyVerdict> expected =
            new RegionOracle(network, roles).verdict(property, MOST_REGIONS);
        WITH_REGIONS.count(expected.isPresent());
        if (expected.isPresent()) {
          PropertyResult result = analysis.check(property, sizes, Budget.unlimited());
          assertEquals(
              expected.get(),
              result.verdict(),
              property.name() + " for " + sizes + ": " + result.reason());
          result.witness().ifPresent(witness -> assertEquals(sizes, witness.run().sizes(network)));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("protocols")
  void symmetryInsideRolesChangesNoAnswer(int seed) {
    Network network = RandomProtocols.extended(seed + 500L);
    for (Property property : network.properties()) {
      RandomProtocols.sizes(network, property, 4).stream()
          .filter(sizes -> sizes.total() == 4)
          .forEach(sizes -> compareWithUnreduced(network, property, sizes));
    }
  }

  private static void compareWithUnreduced(Network network, Property property, Sizes sizes) {
    Automaton automaton = Automaton.of(network);
    Question question = new Question(network, property);
    List<Integer> roles = question.rolesIn(sizes);
    Meter meter = Meter.of(Budget.unlimited());
    Copies unreduced = Copies.network(automaton, roles, roles.size());
    Optional<Boolean> hasRun =
        meter.attempt(
            3_000,
            limited -> question.search(unreduced, (state, move) -> true, limited).isPresent());
    WITHOUT_SYMMETRY.count(hasRun.isPresent());
    hasRun.ifPresent(
        expected ->
            assertEquals(
                expected,
                FixedSize.explore(automaton, question, roles, meter).witness().isPresent(),
                property.name() + " for " + sizes));
  }
}
