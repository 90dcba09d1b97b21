package org.dtn.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.dtn.analysis.Analysis;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.Sizes;
import org.dtn.analysis.model.Span;
import org.dtn.analysis.result.Finding;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.PropertyVerdict;
import org.dtn.cli.io.TerminalText;
import org.dtn.cli.json.ResultJson;
import org.dtn.cli.work.Agenda;
import org.dtn.cli.work.Pending;
import org.dtn.lang.diagnostics.Code;
import org.dtn.report.json.RunJson;
import org.dtn.report.story.RunStory;
import org.dtn.report.story.Words;

/** The warnings and the verdicts of {@code check} for one model. */
final class CheckReply implements AnalysisCommand.Reply {
  private final Network network;
  private final List<Property> properties;
  private final Optional<Sizes> sizes;
  private final boolean trace;
  private final List<Pending<PropertyResult>> verdicts = new ArrayList<>();
  private final Pending<List<Finding>> findings;

  /** Without sizes, the properties are checked for every network. */
  CheckReply(
      Network network,
      List<Property> properties,
      Optional<Sizes> sizes,
      boolean trace,
      Agenda agenda) {
    this.network = network;
    this.properties = properties;
    this.sizes = sizes;
    this.trace = trace;
    for (Property property : properties) {
      verdicts.add(
          agenda.ask(property.name(), (analysis, budget) -> check(analysis, property, budget)));
    }
    this.findings =
        agenda.askFirst(
            "warnings",
            (analysis, budget) ->
                sizes.isPresent()
                    ? analysis.findings(sizes.get(), budget)
                    : analysis.findings(budget));
  }

  private PropertyResult check(Analysis analysis, Property property, Budget budget) {
    Optional<String> tooFew = tooFew(property);
    if (tooFew.isPresent()) {
      return PropertyResult.unknown(property, tooFew.get());
    }
    return sizes.isPresent()
        ? analysis.check(property, sizes.get(), budget)
        : analysis.check(property, budget);
  }

  private Optional<String> tooFew(Property property) {
    for (int role : property.roles()) {
      int observed = Collections.frequency(property.roles(), role);
      if (sizes.isPresent() && observed > sizes.get().of(role)) {
        String name = network.roles().get(role).name();
        return Optional.of(
            ("'" + property.name() + "' observes " + Words.count(observed, "process"))
                + (name.isEmpty()
                    ? ", but --processes is "
                    : " of " + name + ", but --processes gives ")
                + sizes.get().of(role));
      }
    }
    return Optional.empty();
  }

  @Override
  public ExitCode tell(Job job) {
    if (job.hasReported(Code.NON_PERSISTENT_GUARD) && !properties.isEmpty() && !job.isJson()) {
      job.note("'holds' and 'violated' are certain all the same");
    }
    if (sizes.isPresent() && network.hasFixedSize()) {
      job.note("every role has a count, so --processes changes nothing");
    }
    ExitCode code = ExitCode.SUCCESS;
    for (Property property : properties) {
      Optional<String> tooFew = tooFew(property);
      if (tooFew.isPresent()) {
        code = job.refuse(Notice.error("too-few-processes", tooFew.get() + ".", property.span()));
      }
    }
    warn(job);
    List<PropertyResult> results = tellVerdicts(job);
    job.tabulate(() -> cells(results));
    job.json(json -> ResultJson.properties(json, network, results));
    return results.stream().map(each -> ExitCode.of(each.verdict())).reduce(code, ExitCode::and);
  }

  /** Tells each as soon as it is known. After runs, which tell their own, all are listed again. */
  private List<PropertyResult> tellVerdicts(Job job) {
    int width = TerminalText.columnWidth(properties.stream().map(Property::name).toList());
    List<PropertyResult> results = new ArrayList<>();
    boolean listAgain = false;
    String gap = "";
    for (Pending<PropertyResult> verdict : verdicts) {
      PropertyResult result = job.await(verdict);
      results.add(result);
      if (trace && result.witness().isPresent()) {
        job.print(gap::toString);
        job.printRun(() -> RunStory.of(network, result));
        gap = "";
        listAgain = true;
      } else if (!listAgain || results.size() < verdicts.size()) {
        job.print(() -> VerdictText.line(result, width, job.style()));
        gap = "\n";
      }
      if (result.verdict() == PropertyVerdict.UNKNOWN) {
        job.footnote(result.property().name() + " is unknown: " + result.reason());
      }
    }
    if (listAgain) {
      job.print(gap::toString);
      results.forEach(result -> job.print(() -> VerdictText.line(result, width, job.style())));
    }
    if (results.isEmpty()) {
      job.print(() -> "The model has no properties to check.\n");
    }
    return results;
  }

  private static Map<String, String> cells(List<PropertyResult> results) {
    Map<String, String> cells = new LinkedHashMap<>();
    results.forEach(result -> cells.put(result.property().name(), VerdictText.cell(result)));
    return results.isEmpty() ? Map.of("properties", "none") : cells;
  }

  private void warn(Job job) {
    Set<Span> skipped = new HashSet<>();
    network.properties().forEach(property -> skipped.add(property.span()));
    properties.forEach(property -> skipped.remove(property.span()));
    for (Finding finding : job.await(findings)) {
      if (!skipped.contains(finding.span()) && appliesToSize(finding)) {
        job.report(
            Notice.of(finding),
            json -> {
              if (finding.run().isPresent()) {
                RunJson.write(json.name("run"), network, finding.run());
              }
            });
        if (trace) {
          job.printRun(() -> RunStory.of(network, finding));
        }
      }
    }
  }

  /** Stuck time is found in a network of some size; the other findings hold in all. */
  private boolean appliesToSize(Finding finding) {
    return sizes.isEmpty()
        || finding.kind() != Finding.Kind.STUCK_TIME
        || finding.run().filter(run -> isAtMost(run.sizes(network), sizes.get())).isPresent();
  }

  private static boolean isAtMost(Sizes some, Sizes most) {
    return IntStream.range(0, most.byRole().size())
        .allMatch(role -> some.of(role) <= most.of(role));
  }
}
