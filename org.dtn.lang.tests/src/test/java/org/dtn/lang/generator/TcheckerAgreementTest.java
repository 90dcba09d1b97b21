package org.dtn.lang.generator;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.dtn.analysis.Analysis;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.result.Basis;
import org.dtn.analysis.result.Summary;
import org.dtn.analysis.result.Verdict;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The real TChecker, given our exports, must find what our own analysis finds. */
class TcheckerAgreementTest {
  private static final Duration LIMIT = Duration.ofSeconds(5);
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
  static void printCounts() {
    OUTCOMES.forEach((outcome, count) -> System.out.println("TChecker, " + outcome + ": " + count));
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
    for (Property property : network.properties()) {
      compare("summaries", subject, property, judge.check(property, Budget.of(LIMIT)).verdict());
    }
  }

  @ParameterizedTest
  @MethodSource("org.dtn.lang.generator.Models#all")
  void agreesOnSmallNetworks(Path file) throws Exception {
    agreeOnSmallNetworks(Models.load(file));
  }

  @Test
  void agreesWhereTheEncodingHasCorners() throws Exception {
    agreeOnSmallNetworks(Models.load(UppaalExportTest.CORNERS));
  }

  private void agreeOnSmallNetworks(Network network) throws Exception {
    Analysis analysis = Analysis.of(network);
    for (Property property : network.properties()) {
      for (int size = property.observed(); size <= LARGEST_NETWORK; size++) {
        Verdict ours = analysis.check(property, size, Budget.of(LIMIT)).verdict();
        compare("networks", Subject.network(network, size), property, ours);
      }
    }
  }

  private void compare(String kind, Subject subject, Property property, Verdict ours)
      throws Exception {
    String outcome = ours == Verdict.UNKNOWN ? "we do not know" : ask(subject, property, ours);
    OUTCOMES.merge(kind + ", " + outcome, 1, Integer::sum);
  }

  private String ask(Subject subject, Property property, Verdict ours) throws Exception {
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
    boolean found = ours == (property.isExistential() ? Verdict.HOLDS : Verdict.VIOLATED);
    String line = (property.isLiveness() ? "CYCLE " : "REACHABLE ") + found;
    assertTrue(
        output.lines().anyMatch(line::equals),
        () -> "we say " + ours + ", but TChecker:\n" + output + export.text());
    return "it agrees";
  }
}
