package org.dtn.analysis.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Stream;
import org.dtn.analysis.automaton.Automaton;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.oracle.RandomModels;
import org.dtn.analysis.oracle.RegionOracle;
import org.dtn.analysis.product.Copies;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FixedSizeTest {
  static Stream<Arguments> models() {
    return RandomModels.seeds(12);
  }

  @ParameterizedTest
  @MethodSource("models")
  void smallNetworksAgreeWithTheirRegions(int seed, RandomModels.Family family) {
    Network network = RandomModels.of(seed, family);
    Automaton plain = Automaton.of(network);
    for (int processes = 1; processes <= (network.clocks().size() == 1 ? 3 : 2); processes++) {
      for (Property property : network.properties()) {
        boolean affordable =
            processes * network.clocks().size() <= 2 || (seed + property.name().length()) % 5 == 0;
        if (property.observed() <= processes && affordable) {
          Answer answer =
              FixedSize.explore(
                  plain, new Question(network, property), processes, Meter.of(Budget.unlimited()));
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
    Automaton plain = Automaton.of(network);
    int processes = 5 - network.clocks().size();
    for (Property property : network.properties()) {
      Question question = new Question(network, property);
      Meter meter = Meter.of(Budget.unlimited());
      Copies unreduced = Copies.network(plain, processes, processes);
      meter
          .attempt(
              20_000,
              limited -> question.search(unreduced, (state, move) -> true, limited).isPresent())
          .ifPresent(
              hasRun ->
                  assertEquals(
                      hasRun,
                      FixedSize.explore(plain, question, processes, meter).witness().isPresent(),
                      property.name()));
    }
  }
}
