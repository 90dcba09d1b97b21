package org.dtn.analysis.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtn.analysis.Analysis;
import org.dtn.analysis.automaton.Automaton;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.model.DeclaredLocation;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.Sizes;
import org.dtn.analysis.oracle.Comparisons;
import org.dtn.analysis.oracle.RandomModels;
import org.dtn.analysis.oracle.RandomProtocols;
import org.dtn.analysis.oracle.RegionOracle;
import org.dtn.analysis.result.Earliest;
import org.dtn.analysis.result.Finding;
import org.dtn.analysis.result.Interval;
import org.dtn.analysis.result.PerLocation;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.PropertyVerdict;
import org.dtn.analysis.result.Windows;
import org.dtn.analysis.result.Witness;
import org.dtn.analysis.run.Run;
import org.dtn.analysis.time.Stretch;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What is said of all sizes, on networks with roles, values and urgency, against single networks.
 */
class ProtocolsForAllSizesTest {
  private static final int LAST_TIME = 12;
  private static final Comparisons PLAIN_VERDICTS = new Comparisons();
  private static final Comparisons EXPLORED = new Comparisons();

  static IntStream seeds() {
    return RandomModels.numbers(15);
  }

  @AfterAll
  static void mostComparisonsWereMade() {
    PLAIN_VERDICTS.assertMade(90);
    EXPLORED.assertMade(90);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void plainVerdictsAgreeWithSmallNetworksAndAtTheCutoff(int seed) {
    Network network = RandomProtocols.plain(seed);
    Analysis analysis = Analysis.of(network);
    for (Property property : network.properties()) {
      PropertyResult result = analysis.check(property, Budget.unlimited());
      Optional<Sizes> cutoff = analysis.cutoff(property.roles(), Budget.unlimited()).byRole();
      PLAIN_VERDICTS.count(result.verdict() != PropertyVerdict.UNKNOWN);
      if (result.verdict() == PropertyVerdict.UNKNOWN) {
        assertTrue(cutoff.isEmpty(), property.name() + ": " + result.reason());
      } else if (result.witness().isEmpty()) {
        RandomProtocols.sizes(network, property, 3)
            .forEach(sizes -> compare(network, result, sizes));
      } else {
        cutoff
            .filter(sizes -> sizes.total() <= 4)
            .ifPresent(sizes -> compare(network, result, sizes));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void timesAreUnitedOverValues(int seed) {
    Network network = RandomProtocols.plain(seed);
    List<Set<Integer>> occupied = RegionOracle.occupied(network, LAST_TIME);
    Analysis analysis = Analysis.of(network);
    PerLocation<Earliest> earliest = analysis.earliest(Budget.unlimited());
    PerLocation<Windows> windows = analysis.windows(Budget.unlimited());
    PerLocation<Windows> ofSummary =
        Analysis.of(analysis.summary(Budget.unlimited()).network()).windows(Budget.unlimited());
    assertEquals(network.declaredLocations().size(), windows.values().size());
    for (DeclaredLocation declared : network.declaredLocations()) {
      List<Integer> expected =
          IntStream.range(0, occupied.size())
              .filter(
                  slot ->
                      occupied.get(slot).stream()
                          .anyMatch(
                              each -> network.locations().get(each).declared().equals(declared)))
              .boxed()
              .toList();
      assertEquals(expected, slots(windows.get(declared.index())), declared.name());
      assertEquals(expected, slots(ofSummary.get(declared.index())), declared.name());
      assertEquals(
          expected.stream().findFirst(),
          Optional.of(slot(earliest.get(declared.index()))).filter(slot -> slot < occupied.size()),
          declared.name());
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noSmallNetworkContradictsWhatIsSaidOfAnExtendedOne(int seed) {
    Network network = RandomProtocols.extended(seed);
    Analysis analysis = Analysis.of(network);
    PerLocation<Windows> windows = analysis.windows(Budget.unlimited());
    PerLocation<Earliest> earliest = analysis.earliest(Budget.unlimited());
    List<Finding> findings = analysis.findings(Budget.unlimited());
    assertEquals(
        network.hasFixedSize(),
        analysis.cutoff(1, Budget.unlimited()).size().isPresent() && !network.isPlain());
    for (Property property : network.properties()) {
      for (Sizes sizes : RandomProtocols.sizes(network, property, 2)) {
        Optional<Run> run =
            analysis.check(property, sizes, Budget.unlimited()).witness().map(Witness::run);
        for (Run.Step step : run.map(Run::steps).orElse(List.of())) {
          int slot = (int) Stretch.slotOf(step.time());
          for (int to :
              Stream.concat(Stream.of(step.to()), step.receivers().stream().map(Run.Receiver::to))
                  .toList()) {
            DeclaredLocation reached = network.locations().get(to).declared();
            assertTrue(slot(earliest.get(reached.index())) <= slot);
            assertTrue(slot > 2 * LAST_TIME || slots(windows.get(reached.index())).contains(slot));
            assertTrue(
                findings.stream()
                    .noneMatch(
                        each ->
                            each.kind() == Finding.Kind.UNREACHABLE_LOCATION
                                && each.span().equals(reached.span())));
          }
        }
      }
    }
  }

  private static void compare(Network network, PropertyResult result, Sizes sizes) {
    Question question = new Question(network, result.property());
    Optional<Answer> concrete =
        Meter.of(Budget.unlimited())
            .attempt(
                20_000,
                meter ->
                    FixedSize.explore(
                        Automaton.of(network), question, question.rolesIn(sizes), meter));
    EXPLORED.count(concrete.isPresent());
    concrete.ifPresent(
        answer ->
            assertEquals(
                result.verdict(),
                answer.toResult(result.property()).verdict(),
                result.property().name() + " for " + sizes));
  }

  private static int slot(Earliest earliest) {
    return earliest.time().isEmpty()
        ? Integer.MAX_VALUE
        : (int) (2 * earliest.time().getAsLong() + (earliest.strict() ? 1 : 0));
  }

  /** Slot 2t is time t, and slot 2t + 1 the times up to the next. */
  private static List<Integer> slots(Windows windows) {
    return IntStream.rangeClosed(0, 2 * LAST_TIME)
        .filter(
            slot ->
                windows.once().stream().anyMatch(each -> contains(each, slot))
                    || windows.repeating().stream()
                        .anyMatch(
                            each ->
                                IntStream.rangeClosed(0, LAST_TIME)
                                    .anyMatch(
                                        round ->
                                            contains(each, slot - 2 * round * windows.period()))))
        .boxed()
        .toList();
  }

  private static boolean contains(Interval interval, long slot) {
    return slot >= 2 * interval.from() + (interval.fromOpen() ? 1 : 0)
        && (!interval.isBounded() || slot <= 2 * interval.to() - (interval.toOpen() ? 1 : 0));
  }
}
