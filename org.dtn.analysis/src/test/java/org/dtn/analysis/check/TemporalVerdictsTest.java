package org.dtn.analysis.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtn.analysis.Analysis;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.model.Clock;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Ltl;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.Relation;
import org.dtn.analysis.model.Sizes;
import org.dtn.analysis.model.Span;
import org.dtn.analysis.oracle.Comparisons;
import org.dtn.analysis.oracle.RandomFormulas;
import org.dtn.analysis.oracle.RandomModels;
import org.dtn.analysis.oracle.RandomProtocols;
import org.dtn.analysis.oracle.RegionOracle;
import org.dtn.analysis.result.Deadline;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.PropertyVerdict;
import org.dtn.analysis.result.Witness;
import org.dtn.analysis.run.Configuration;
import org.dtn.analysis.run.Replay;
import org.dtn.analysis.run.Replayer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** LTL, triggers with clocks and least deadlines on random models, against their regions. */
class TemporalVerdictsTest {
  private static final long MOST_REGIONS = Long.getLong("dtn.regions", 800);
  private static final int MOST_TEMPORAL_PARTS = 4;
  private static final int LARGEST_DEADLINE_IN_REGIONS = 20;
  private static final Comparisons WITH_REGIONS = new Comparisons();
  private static final Comparisons WITH_ALL_SIZES = new Comparisons();

  @AfterAll
  static void mostComparisonsWereMade() {
    WITH_REGIONS.assertMade(50);
    WITH_ALL_SIZES.assertMade(80);
  }

  static Stream<Arguments> networks() {
    return RandomModels.numbers(2).boxed().flatMap(TemporalVerdictsTest::networksOf);
  }

  private static Stream<Arguments> networksOf(int seed) {
    return Stream.concat(
            Stream.of(RandomModels.Family.values())
                .map(family -> Named.of(family.name(), RandomModels.of(seed, family))),
            Stream.of(
                Named.of("roles", RandomProtocols.plain(seed)),
                Named.of("extended", RandomProtocols.extended(seed))))
        .map(network -> Arguments.of(seed, network));
  }

  @ParameterizedTest
  @MethodSource("networks")
  void verdictsAgreeWithRegionsAndAcrossSizes(int seed, Network network) {
    Analysis analysis = Analysis.of(network);
    for (Property property :
        properties(network, new Random(seed * 0x9E3779B97F4A7C15L + network.edges().size()))) {
      PropertyResult general = analysis.check(property, Budget.unlimited());
      checkMoment(network, general);
      WITH_ALL_SIZES.count(general.verdict() != PropertyVerdict.UNKNOWN);
      assertTrue(
          (general.verdict() != PropertyVerdict.UNKNOWN
                  && general.deadline().filter(TemporalVerdictsTest::hasGap).isEmpty())
              || !network.isPlain()
              || analysis.cutoff(1, Budget.unlimited()).size().isEmpty(),
          "a cutoff makes it exact: " + property.text() + ": " + general.reason());
      for (Sizes sizes :
          RandomProtocols.sizes(network, property, network.clockCount() > 1 ? 2 : 3)) {
        String which = property.text() + " for " + sizes;
        PropertyResult fixed = analysis.check(property, sizes, Budget.unlimited());
        checkMoment(network, fixed);
        compareWithRegions(network, sizes, fixed, which);
        compareWithAllSizes(general, fixed, which);
      }
    }
  }

  private static void compareWithRegions(
      Network network, Sizes sizes, PropertyResult result, String which) {
    Property property = result.property();
    RegionOracle oracle = new RegionOracle(network, new Question(network, property).rolesIn(sizes));
    expect(oracle, property, result.verdict(), which + ": " + result.reason());
    if (property.seeksDeadline() && result.verdict() == PropertyVerdict.HOLDS) {
      Deadline deadline = result.deadline().orElseThrow();
      assertTrue(deadline.isTight(), which);
      long least = deadline.atLeast();
      if (least <= LARGEST_DEADLINE_IN_REGIONS) {
        expect(oracle, property.withDeadline(OptionalLong.of(least)), PropertyVerdict.HOLDS, which);
      }
      if (least > 0 && least <= LARGEST_DEADLINE_IN_REGIONS) {
        expect(
            oracle,
            property.withDeadline(OptionalLong.of(least - 1)),
            PropertyVerdict.VIOLATED,
            which);
      }
    }
  }

  private static void expect(
      RegionOracle oracle, Property property, PropertyVerdict verdict, String which) {
    Optional<PropertyVerdict> expected = oracle.verdict(property, MOST_REGIONS);
    WITH_REGIONS.count(expected.isPresent());
    expected.ifPresent(each -> assertEquals(each, verdict, which));
  }

  private static void compareWithAllSizes(
      PropertyResult general, PropertyResult fixed, String which) {
    PropertyVerdict byProof =
        general.property().isExistential() ? PropertyVerdict.VIOLATED : PropertyVerdict.HOLDS;
    if (general.verdict() == byProof) {
      assertEquals(byProof, fixed.verdict(), which);
      general
          .deadline()
          .ifPresent(
              all ->
                  assertTrue(
                      fixed.deadline().orElseThrow().atLeast() <= all.proved().orElseThrow(),
                      which));
    }
  }

  private static void checkMoment(Network network, PropertyResult result) {
    if (result.witness().isPresent()) {
      Witness witness = result.witness().get();
      assertTrue(Replayer.replay(network, witness.run()) instanceof Replay.Accepted);
      assertTrue(
          Configuration.after(network, witness.run(), witness.steps(), witness.time())
              .satisfies(result.property().trigger()));
    }
  }

  private static boolean hasGap(Deadline deadline) {
    return deadline.proved().isPresent() && !deadline.isTight();
  }

  private static List<Property> properties(Network network, Random random) {
    List<Property> properties = new ArrayList<>();
    List<List<Integer>> observed =
        network.properties().stream()
            .map(Property::roles)
            .filter(roles -> !roles.isEmpty())
            .toList();
    for (int count = 0; count < 3; count++) {
      List<Integer> roles = observed.get(random.nextInt(observed.size()));
      Property.Kind kind = random.nextBoolean() ? Property.Kind.EVERY_RUN : Property.Kind.SOME_RUN;
      Ltl formula =
          Stream.generate(
                  () -> RandomFormulas.of(random, 3, () -> somewhere(network, roles, random)))
              .filter(each -> temporalParts(each) <= MOST_TEMPORAL_PARTS)
              .findFirst()
              .orElseThrow();
      properties.add(RandomFormulas.property(kind, roles, formula));
      Condition place = somewhere(network, roles, random).atom();
      Condition trigger = Condition.and(place, onClocks(network, roles, random));
      Condition answer =
          random.nextBoolean() ? Condition.not(place) : somewhere(network, roles, random).atom();
      Property leadsTo =
          new Property(
              "answers",
              properties.get(properties.size() - 1).processes(),
              roles,
              Property.Kind.LEADS_TO,
              trigger,
              answer,
              count == 1
                  ? OptionalLong.of(random.nextInt(RandomModels.MOST + 1))
                  : OptionalLong.empty(),
              count == 2,
              Optional.empty(),
              trigger + " --> " + answer + " in form " + count,
              Span.NONE);
      properties.add(leadsTo);
    }
    return properties;
  }

  private static Condition onClocks(Network network, List<Integer> roles, Random random) {
    List<Clock> clocks = new ArrayList<>(List.of(Clock.TIME));
    for (int process = 0; process < roles.size(); process++) {
      for (int clock = 0;
          clock < network.roles().get(roles.get(process)).clocks().size();
          clock++) {
        clocks.add(new Clock(process, clock));
      }
    }
    List<Condition> parts = new ArrayList<>();
    for (int count = random.nextInt(3); count > 0; count--) {
      Clock left = clocks.get(random.nextInt(clocks.size()));
      Clock right = clocks.get(random.nextInt(clocks.size()));
      boolean diagonal = left.isLocal() && right.isLocal() && !left.equals(right);
      parts.add(
          new Condition.Compare(
              left,
              diagonal ? right : Clock.ZERO,
              Relation.values()[random.nextInt(Relation.values().length)],
              random.nextInt((left.isLocal() ? 1 : 2) * RandomModels.MOST + 1)));
    }
    return Condition.and(parts);
  }

  private static Ltl somewhere(Network network, List<Integer> roles, Random random) {
    int process = random.nextInt(roles.size());
    int[] own =
        IntStream.range(0, network.locations().size())
            .filter(each -> network.locations().get(each).role() == roles.get(process))
            .toArray();
    return RandomFormulas.in(
        process, own[random.nextInt(own.length)], own[random.nextInt(own.length)]);
  }

  private static int temporalParts(Ltl formula) {
    return formula.operands().stream().mapToInt(TemporalVerdictsTest::temporalParts).sum()
        + (RandomFormulas.isTemporal(formula) ? 1 : 0);
  }
}
