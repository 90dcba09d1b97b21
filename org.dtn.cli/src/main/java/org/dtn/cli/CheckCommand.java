package org.dtn.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.dtn.analysis.Analysis;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.Span;
import org.dtn.analysis.result.Basis;
import org.dtn.analysis.result.Finding;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.Verdict;
import org.dtn.cli.io.Console;
import org.dtn.cli.io.Style;
import org.dtn.cli.io.TerminalText;
import org.dtn.cli.json.ResultJson;
import org.dtn.cli.json.RunJson;
import org.dtn.lang.diagnostics.Code;
import org.dtn.report.story.RunStory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Verify the properties, for networks of every size.")
final class CheckCommand implements Subcommand {
  private static final int VERDICT_WIDTH = "violated".length();

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A model, or - for standard input.")
  List<String> files = List.of();

  @Option(
      names = "--property",
      paramLabel = "NAME",
      split = ",",
      order = 1,
      description = "Check only this property. Repeatable.")
  List<String> names = new ArrayList<>();

  @Option(names = "--trace", order = 2, description = "Print the run behind each verdict.")
  boolean trace;

  @Option(
      names = "--processes",
      paramLabel = "N",
      converter = ProcessCount.class,
      order = 3,
      description = "Check the network of exactly N processes.")
  Optional<Integer> processes = Optional.empty();

  @Mixin ConstantOptions constants = new ConstantOptions();
  @Mixin TimeoutOptions timeout = new TimeoutOptions();
  @Mixin OutputOptions output = new OutputOptions();
  @Mixin HelpOptions help = new HelpOptions();

  @Override
  public ExitCode run(Console console) {
    return output.batch(console, files).forModels(files, constants, this::check);
  }

  private ExitCode check(Job job, Network network) {
    Optional<List<Property>> chosen = PropertyChoice.of(job, network, names);
    if (chosen.isEmpty()) {
      return ExitCode.BAD_INPUT;
    }
    List<Property> properties = chosen.get();
    if (job.hasReported(Code.NON_PERSISTENT_GUARD) && !properties.isEmpty() && !output.json) {
      job.console().note("'holds' and 'violated' are certain all the same");
    }
    ExitCode code = reportTooFewProcesses(job, properties);
    Analysis analysis = Analysis.of(network);
    warn(job, analysis, properties);

    int width = TerminalText.columnWidth(properties.stream().map(Property::name).toList());
    List<PropertyResult> results = new ArrayList<>();
    for (Property property : properties) {
      PropertyResult result = check(job, analysis, property);
      results.add(result);
      code = code.and(ExitCode.of(result.verdict()));
      if (trace) {
        job.printRun(() -> RunStory.of(network, result));
      } else {
        job.print(() -> verdictLine(result, width, job.style()));
      }
    }
    // Verdicts come last, so runs hold them back; without runs each is shown when it is known.
    if (trace) {
      results.forEach(result -> job.print(() -> verdictLine(result, width, job.style())));
    }
    if (results.isEmpty()) {
      job.print(() -> "The model has no properties to check.\n");
    }
    job.json(json -> ResultJson.properties(json, network, results));
    return code;
  }

  private PropertyResult check(Job job, Analysis analysis, Property property) {
    if (!fits(property)) {
      return new PropertyResult(
          property, Verdict.UNKNOWN, Basis.NONE, tooFew(property), Optional.empty());
    }
    Budget budget = timeout.budget(job, property.name());
    return processes.isPresent()
        ? analysis.check(property, processes.get(), budget)
        : analysis.check(property, budget);
  }

  private boolean fits(Property property) {
    return processes.isEmpty() || property.observed() <= processes.get();
  }

  private String tooFew(Property property) {
    return String.format(
        Locale.ROOT,
        "'%s' observes %d processes, but --processes is %d",
        property.name(),
        property.observed(),
        processes.orElseThrow());
  }

  private ExitCode reportTooFewProcesses(Job job, List<Property> properties) {
    List<Property> unfit = properties.stream().filter(property -> !fits(property)).toList();
    unfit.forEach(
        each -> job.report(Notice.error("too-few-processes", tooFew(each) + ".", each.span())));
    return unfit.isEmpty() ? ExitCode.SUCCESS : ExitCode.BAD_INPUT;
  }

  private void warn(Job job, Analysis analysis, List<Property> chosen) {
    Network network = analysis.network();
    Set<Span> skipped = new HashSet<>();
    network.properties().forEach(property -> skipped.add(property.span()));
    chosen.forEach(property -> skipped.remove(property.span()));
    for (Finding finding : analysis.findings(timeout.budget(job, "warnings"))) {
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
    return processes.isEmpty()
        || finding.kind() != Finding.Kind.STUCK_TIME
        || finding.run().filter(run -> run.processes() <= processes.get()).isPresent();
  }

  private static String verdictLine(PropertyResult result, int nameWidth, Style style) {
    String name = result.property().name();
    String word = ResultJson.word(result.verdict());
    String verdict =
        switch (result.verdict()) {
          case HOLDS -> style.good(word);
          case VIOLATED -> style.bad(word);
          case UNKNOWN -> style.doubtful(word);
        };
    return (name + TerminalText.gap(name, nameWidth))
        + (verdict + TerminalText.gap(word, VERDICT_WIDTH))
        + (result.reason() + "\n");
  }
}
