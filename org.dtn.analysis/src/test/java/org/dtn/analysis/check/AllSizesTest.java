package org.dtn.analysis.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.dtn.analysis.Analysis;
import org.dtn.analysis.automaton.Automaton;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.oracle.Comparisons;
import org.dtn.analysis.oracle.RandomModels;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.PropertyVerdict;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class AllSizesTest {
  private static final int LARGEST_EXPLORED = 4;
  private static final long EFFORT = 20_000;
  private static final AtomicInteger ASKED = new AtomicInteger();
  private static final AtomicInteger UNKNOWN = new AtomicInteger();

  private static final Comparisons EXPLORED = new Comparisons();

  static Stream<Arguments> models() {
    return RandomModels.seeds(40);
  }

  @AfterAll
  static void fewAnswersAreUnknown() {
    assertTrue(UNKNOWN.get() * 20 <= ASKED.get(), UNKNOWN + " of " + ASKED + " are unknown");

    EXPLORED.assertMade(90);
  }

  @ParameterizedTest
  @MethodSource("models")
  void answersAgreeWithSmallNetworksAndAtTheCutoff(int seed, RandomModels.Family family) {
    Network network = RandomModels.of(seed, family);
    Analysis analysis = Analysis.of(network);
    OptionalInt cutoff = analysis.cutoff(1, Budget.unlimited()).size();
    assertTrue(
        cutoff.isPresent() || family != RandomModels.Family.PERSISTENT,
        "persistent guards always give a cutoff");
    for (Property property : network.properties()) {
      PropertyResult result = analysis.check(property, Budget.unlimited());
      ASKED.incrementAndGet();
      if (result.verdict() == PropertyVerdict.UNKNOWN) {
        UNKNOWN.incrementAndGet();
        boolean mayBeUnknown = family == RandomModels.Family.STOPPING || property.isLiveness();
        assertTrue(mayBeUnknown && cutoff.isEmpty(), property.name() + ": " + result.reason());
      } else {
        compare(
            network,
            result,
            cutoff.isPresent() ? cutoff.getAsInt() - 1 + property.observed() : Integer.MAX_VALUE);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void theUnitOfTimeChangesNoVerdict(int seed, RandomModels.Family family) {
    Network network = RandomModels.of(seed + 1000L, family);
    assertEquals(verdicts(network), verdicts(RandomModels.scaled(network, 1000)));
  }

  private static List<PropertyVerdict> verdicts(Network network) {
    Analysis analysis = Analysis.of(network);
    return network.properties().stream()
        .map(property -> analysis.check(property, Budget.unlimited()).verdict())
        .toList();
  }

  private static void compare(Network network, PropertyResult result, int cutoff) {
    Property property = result.property();
    Automaton plain = Automaton.of(network);
    int enough =
        result
            .witness()
            .map(witness -> Math.min(cutoff, witness.run().processes()))
            .orElse(Integer.MAX_VALUE);
    for (int size = property.observed(); size <= LARGEST_EXPLORED; size++) {
      if (result.witness().isPresent() && size < enough) {
        continue;
      }
      List<Integer> roles = Collections.nCopies(size, 0);
      Optional<Answer> concrete =
          Meter.of(Budget.unlimited())
              .attempt(
                  EFFORT,
                  meter -> FixedSize.explore(plain, new Question(network, property), roles, meter));
      EXPLORED.count(concrete.isPresent());
      if (concrete.isPresent()) {
        assertEquals(
            result.verdict(),
            concrete.get().toResult(property).verdict(),
            property.name() + " for " + size);
      }
    }
  }
}
