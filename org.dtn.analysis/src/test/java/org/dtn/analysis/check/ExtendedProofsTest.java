package org.dtn.analysis.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Ltl;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.Sizes;
import org.dtn.analysis.oracle.Comparisons;
import org.dtn.analysis.oracle.RandomFormulas;
import org.dtn.analysis.oracle.RandomModels;
import org.dtn.analysis.oracle.RandomProtocols;
import org.dtn.analysis.oracle.RegionOracle;
import org.dtn.analysis.result.Basis;
import org.dtn.analysis.result.PropertyVerdict;
import org.dtn.analysis.result.Witness;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every proof, and not only the first that succeeds, against the runs of single networks. */
class ExtendedProofsTest {
  private static final long PROOF_EFFORT = 1_500;

  /** Every eighth model gets this, which the finer and the widened views need. */
  private static final long LONG_PROOF_EFFORT = 10_000;

  private static final long SEARCH_EFFORT = 3_000;
  private static final long MOST_REGIONS = 1_000;
  private static final Comparisons WITH_REGIONS = new Comparisons();
  private static final Comparisons DECIDED = new Comparisons();
  private static final Map<Basis, Integer> PROOFS = new EnumMap<>(Basis.class);
  private static int withRegions;
  private static int beyondLeast;

  static IntStream seeds() {
    return RandomModels.numbers(30).filter(seed -> !RandomProtocols.extended(seed).hasFixedSize());
  }

  @AfterAll
  static void enoughWasCompared() {

    WITH_REGIONS.assertMade(40);
    DECIDED.assertMade(80);
    assertEquals(Set.of(Basis.OPEN_CROWD, Basis.RELAXATION, Basis.VIEWS), PROOFS.keySet());
    assertTrue(withRegions >= 50, withRegions + " comparisons with regions");
    assertTrue(beyondLeast >= 20, beyondLeast + " runs that need further processes");
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noNetworkHasARunThatAProofRulesOut(int seed) {
    Network network = RandomProtocols.extended(seed);
    Knowledge knowledge = new Knowledge(network);
    for (Property property : withFormulas(network, seed)) {
      Question question = new Question(network, property);
      Meter meter = Meter.of(Budget.unlimited());
      List<Answer> proofs =
          proofs(knowledge, question, seed % 8 == 0 ? LONG_PROOF_EFFORT : PROOF_EFFORT, meter);
      Optional<Witness> run =
          new SmallNetworks(knowledge, question)
              .takeTurn(SEARCH_EFFORT, meter)
              .flatMap(Answer::witness);
      DECIDED.count(run.isPresent() || !proofs.isEmpty());
      if (run.isPresent()) {
        assertEquals(List.of(), proofs, property.text());
        beyondLeast += run.get().run().processes() > question.leastRoles().size() ? 1 : 0;
      } else if (!proofs.isEmpty()) {
        proofs.forEach(proof -> PROOFS.merge(proof.basis(), 1, Integer::sum));
        compareWithRegions(question, proofs.get(0));
      }
    }
  }

  /** Only a run that the observed and the counted processes lack puts the outsiders to the test. */
  @ParameterizedTest
  @MethodSource("seeds")
  void noProofRulesOutARunThatNeedsFurtherProcesses(int seed) {
    Network network = RandomProtocols.extended(seed);
    Knowledge knowledge = new Knowledge(network);
    Meter meter = Meter.of(Budget.unlimited());
    for (int location = 0; location < network.locations().size(); location++) {
      for (Property property : about(network, location)) {
        Question question = new Question(network, property);
        Optional<Witness> run =
            new SmallNetworks(knowledge, question)
                .below(question.leastRoles().size() + 3, SEARCH_EFFORT / 2, meter)
                .flatMap(Answer::witness);
        if (run.isPresent() && run.get().run().processes() > question.leastRoles().size()) {
          beyondLeast++;
          assertEquals(
              List.of(),
              proofs(knowledge, question, LONG_PROOF_EFFORT, meter),
              property.kind() + " " + property.within() + " " + location);
        }
      }
    }
  }

  /** That a process gets to a location, that it leaves it, and that it does so soon. */
  private static List<Property> about(Network network, int location) {
    List<Integer> role = List.of(network.locations().get(location).role());
    Condition there = network.at(location);
    Property leaves =
        RandomProtocols.property(
            "leaves", role, Property.Kind.LEADS_TO, there, Condition.not(there));
    return List.of(
        RandomProtocols.property("reached", role, Property.Kind.POSSIBLY, Condition.TRUE, there),
        leaves,
        leaves.withDeadline(OptionalLong.of(1)));
  }

  private static List<Answer> proofs(
      Knowledge knowledge, Question question, long effort, Meter meter) {
    List<Answer> proofs = new ArrayList<>();
    for (Strategy strategy : new ExtendedProofs(knowledge, question, meter).strategies()) {
      Stream.generate(() -> strategy.takeTurn(effort, meter))
          .takeWhile(Optional::isPresent)
          .forEach(proof -> proofs.add(proof.get()));
    }
    return proofs;
  }

  private static void compareWithRegions(Question question, Answer proof) {
    Property property = question.property();
    for (Sizes sizes : RandomProtocols.sizes(question.network(), property, 3)) {
      Optional<PropertyVerdict> verdict =
          new RegionOracle(question.network(), question.rolesIn(sizes))
              .verdict(property, MOST_REGIONS);
      WITH_REGIONS.count(verdict.isPresent());
      withRegions += verdict.isPresent() ? 1 : 0;
      verdict.ifPresent(
          expected ->
              assertEquals(
                  expected, proof.toResult(property).verdict(), property.text() + " for " + sizes));
    }
  }

  /**
   * The model's properties, and a formula of LTL over the processes of each one with {@code -->}.
   */
  static List<Property> withFormulas(Network network, int seed) {
    Random random = new Random(seed);
    List<Property> properties = new ArrayList<>(network.properties());
    for (Property property : network.properties()) {
      if (property.kind() == Property.Kind.LEADS_TO && property.isLiveness()) {
        List<Integer> roles = property.roles();
        Ltl formula = RandomFormulas.of(random, 3, () -> somewhere(network, roles, random));
        properties.add(
            RandomFormulas.property(
                random.nextBoolean() ? Property.Kind.EVERY_RUN : Property.Kind.SOME_RUN,
                roles,
                formula));
      }
    }
    return properties;
  }

  private static Ltl somewhere(Network network, List<Integer> roles, Random random) {
    int process = random.nextInt(roles.size());
    int[] own =
        IntStream.range(0, network.locations().size())
            .filter(each -> network.locations().get(each).role() == roles.get(process))
            .toArray();
    return RandomFormulas.in(process, own[random.nextInt(own.length)]);
  }
}
