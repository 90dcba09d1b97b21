package org.dtn.report;

import static org.dtn.report.Samples.DONE;
import static org.dtn.report.Samples.chain;
import static org.dtn.report.Samples.in;
import static org.dtn.report.Samples.property;
import static org.dtn.report.Samples.watch;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.dtn.analysis.Analysis;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.model.Property;
import org.dtn.report.results.ModelResults;
import org.junit.jupiter.api.Test;

class ReportTest {
  private final Property reachable = property(Property.Kind.POSSIBLY, in(0, DONE));

  private static List<String> headings(String html) {
    return Pattern.compile("<h2>(.*?)</h2>")
        .matcher(html)
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  @Test
  void gathersEverythingAndPutsTheVerdictsFirst() {
    AtomicInteger budgets = new AtomicInteger();
    ModelResults results =
        ModelResults.gather(
            Analysis.of(watch(reachable)),
            () -> {
              budgets.incrementAndGet();
              return Budget.unlimited();
            });
    assertEquals(5, budgets.get());
    assertEquals(
        List.of(
            "Verdicts",
            "Automaton",
            "Runs",
            "Cutoff",
            "Earliest times and occupancy windows",
            "Source"),
        headings(Report.html(results, "watch.dtn", "")));
  }

  @Test
  void showsWhatIsKnownWhileTheAnalysisRuns() {
    String html = Report.preview(ModelResults.of(watch(reachable)), "watch.dtn", Optional.empty());
    assertEquals(List.of("Verdicts", "Automaton"), headings(html));
    assertTrue(html.contains(">not checked<"));
  }

  @Test
  void anExhaustedBudgetStillGivesAPage() {
    ModelResults results =
        ModelResults.gather(
            Analysis.of(chain(300)), () -> Budget.unlimited().withCancellation(() -> true));
    assertTrue(Report.html(results, "chain.dtn", "").contains("No cutoff was found."));
  }
}
