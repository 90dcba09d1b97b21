package org.dtn.lang.generator;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.dtn.analysis.Analysis;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.Sizes;
import org.dtn.analysis.result.Basis;
import org.dtn.analysis.result.PropertyVerdict;
import org.dtn.analysis.result.Summary;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The real TChecker, given our exports, must find what our own analysis finds. */
class TcheckerAgreementTest {
  private static final Duration LIMIT = Duration.ofSeconds(5);
  private static final String AGREES = "it agrees";
  private static final int LARGEST_NETWORK = 3;
  private static final Map<String, Integer> OUTCOMES = new TreeMap<>();

  private static Program reach;
  private static Program liveness;

  @TempDir Path folder;

  @BeforeAll
  static void findTchecker() {
    reach = Program.orSkip("tck-reach");
    liveness = Program.orSkip("tck-liveness");
  }

  @AfterAll
  static void mostVerdictsWereCompared() {
    if (liveness != null) {

      int all = OUTCOMES.values().stream().mapToInt(Integer::intValue).sum();
      int agreed =
          OUTCOMES.entrySet().stream()
              .filter(each -> each.getKey().endsWith(AGREES))
              .mapToInt(Map.Entry::getValue)
              .sum();
      assertTrue(agreed > 0.9 * all, OUTCOMES::toString);
    }
  }

  @ParameterizedTest
  @MethodSource("org.dtn.lang.generator.Models#all")
  void agreesOnTheSummary(Path file) throws Exception {
    Network network = Models.load(file);
    Analysis analysis = Analysis.of(network);
    Summary summary = analysis.summary(Budget.unlimited());
    Subject subject = Subject.summary(summary);
    boolean exact = summary.basis() == Basis.PERSISTENT_GUARDS || summary.basis() == Basis.FLOODING;
    // A summary that only over-approximates is compared with our verdict on that summary.
    Analysis judge = exact ? analysis : Analysis.of(summary.network());
    for (Property property : summary.network().properties()) {
      Property exported = withoutQuestionMark(property);
      compare("summaries", subject, exported, judge.check(exported, Budget.of(LIMIT)).verdict());
    }
  }

  @ParameterizedTest
  @MethodSource("org.dtn.lang.generator.Models#all")
  void agreesOnSmallNetworks(Path file) throws Exception {
    agreeOnSmallNetworks(Models.load(file), LARGEST_NETWORK);
  }

  @Test
  void agreesWhereTheEncodingHasCorners() throws Exception {
    agreeOnSmallNetworks(Models.load(UppaalExportTest.CORNERS), LARGEST_NETWORK);
    agreeOnSmallNetworks(Models.load(UppaalExportTest.PROTOCOL_CORNERS), 2);
  }

  private void agreeOnSmallNetworks(Network network, int largest) throws Exception {
    Analysis analysis = Analysis.of(network);
    for (Property property : network.properties()) {
      for (Sizes sizes :
          IntStream.rangeClosed(1, largest)
              .mapToObj(size -> Models.smallest(network, size))
              .distinct()
              .toList()) {
        if (sizes.covers(property)) {
          Property exported = withoutQuestionMark(property);
          compare(
              "networks",
              Subject.network(network, sizes),
              exported,
              analysis.check(exported, sizes, Budget.of(LIMIT)).verdict());
        }
      }
    }
  }

  private static Property withoutQuestionMark(Property property) {
    return property.withDeadline(property.within());
  }

  private void compare(String kind, Subject subject, Property property, PropertyVerdict ours)
      throws Exception {
    String outcome =
        ours == PropertyVerdict.UNKNOWN ? "we do not know" : ask(subject, property, ours);
    OUTCOMES.merge(kind + ", " + outcome, 1, Integer::sum);
  }

  private String ask(Subject subject, Property property, PropertyVerdict ours) throws Exception {
    Export export = Exports.tchecker(subject, Optional.of(property));
    Program program = property.isLiveness() ? liveness : reach;
    String algorithm = property.isLiveness() ? "couvscc" : "aLU-covreach";
    Optional<Program.Result> result =
        program.run(
            folder.resolve("model.tck"), export.text(), LIMIT, "-a", algorithm, "-l", "witness");
    if (result.isEmpty()) {
      return "it ran out of time";
    }
    String output = result.get().output();
    if (result.get().code() != 0) {
      assertTrue(
          export.notes().stream().anyMatch(note -> note.contains("TChecker")),
          "refused without a note of ours:\n" + output + export.text());
      return "it refused as our note foretold";
    }
    boolean found =
        ours == (property.isExistential() ? PropertyVerdict.HOLDS : PropertyVerdict.VIOLATED);
    String line = (property.isLiveness() ? "CYCLE " : "REACHABLE ") + found;
    assertTrue(
        output.lines().anyMatch(line::equals),
        () -> "we say " + ours + ", but TChecker:\n" + output + export.text());
    return AGREES;
  }
}
