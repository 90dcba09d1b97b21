package org.dtn.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.dtn.analysis.Analysis;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.SizeRequest;
import org.dtn.analysis.model.Sizes;
import org.dtn.analysis.result.Cutoff;
import org.dtn.analysis.result.Earliest;
import org.dtn.analysis.result.Guard;
import org.dtn.analysis.result.PerLocation;
import org.dtn.analysis.result.Summary;
import org.dtn.cli.io.Console;
import org.dtn.cli.io.FileNames;
import org.dtn.cli.io.Output;
import org.dtn.cli.json.ResultJson;
import org.dtn.lang.generator.Export;
import org.dtn.lang.generator.Exports;
import org.dtn.lang.generator.Subject;
import org.dtn.lang.ide.command.Placements;
import org.dtn.report.Pictures;
import org.dtn.report.results.ModelResults;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Write the model for UPPAAL or TChecker, or as a picture.")
final class ExportCommand implements Subcommand {
  enum Format {
    UPPAAL,
    TCHECKER,
    DOT,
    SVG;

    @Override
    public String toString() {
      return ResultJson.word(this);
    }
  }

  @Parameters(paramLabel = "FILE", description = "A model, or - for standard input.")
  String file = "";

  @Option(
      names = "--format",
      required = true,
      paramLabel = "FORMAT",
      order = 1,
      description = "One of ${COMPLETION-CANDIDATES}.")
  Format format = Format.SVG;

  @Option(
      names = "--processes",
      paramLabel = "N",
      converter = ProcessChoice.class,
      order = 2,
      description =
          "uppaal, tchecker: the network of N, or of Client=3,Relay=0, instead of the summary.")
  Optional<SizeRequest> processes = Optional.empty();

  @Option(
      names = "--summary",
      order = 3,
      description = "dot, svg: the summary instead of the model as written.")
  boolean drawSummary;

  @Option(
      names = "--property",
      paramLabel = "NAME",
      order = 4,
      description = "tchecker: the property to add an observer for.")
  Optional<String> property = Optional.empty();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = 21,
      description = "Write to this file instead of standard output.")
  String outputFile = FileNames.STANDARD;

  @Mixin ConstantOptions constants = new ConstantOptions();
  @Mixin TimeoutOptions timeout = new TimeoutOptions();
  @Mixin HelpOptions help = new HelpOptions();

  @Override
  public ExitCode run(Console console) {
    if (processes.isPresent() && drawSummary) {
      throw new UsageException("--summary and --processes exclude each other");
    }
    if (processes.isPresent() && isPicture()) {
      console.note("a picture shows one process of each role, whatever --processes says");
    }
    if (property.isPresent() && format != Format.TCHECKER) {
      console.note("--property matters only to --format tchecker");
    }
    List<String> files = List.of(file);
    return new Batch(console, Output.open(console, outputFile, files), false)
        .forModels(files, constants, this::export);
  }

  private boolean isPicture() {
    return format == Format.DOT || format == Format.SVG;
  }

  private ExitCode export(Job job, Network network) {
    if (PropertyChoice.of(job, network, property.stream().toList()).isEmpty()) {
      return ExitCode.BAD_INPUT;
    }
    Optional<Sizes> sizes = Sizes.fixedBy(network);
    if (processes.isPresent() && !isPicture()) {
      sizes = ProcessChoice.sizes(job, network, processes.get());
      if (sizes.isEmpty()) {
        return ExitCode.BAD_INPUT;
      }
    }
    return export(job, network, sizes);
  }

  private ExitCode export(Job job, Network network, Optional<Sizes> sizes) {
    Analysis analysis = Analysis.of(network);
    Supplier<Budget> budgets = () -> timeout.budget(job, network.name());
    Optional<Summary> summary =
        (isPicture() ? drawSummary : sizes.isEmpty())
            ? Optional.of(analysis.summary(budgets.get()))
            : Optional.empty();
    Optional<String> text =
        Exporting.text(
            job,
            () ->
                isPicture()
                    ? picture(ModelResults.gatherForPicture(analysis, budgets), summary)
                    : forVerifier(
                        job,
                        summary
                            .map(Subject::summary)
                            .orElseGet(() -> Subject.network(network, sizes.orElseThrow()))));
    if (text.isEmpty()) {
      return ExitCode.BAD_INPUT;
    }
    if (isPicture()) {
      summary.ifPresent(drawn -> Subject.summary(drawn).caveats().forEach(job.console()::note));
    }
    job.print(text::get);
    return summary.map(Exporting::exitCode).orElse(ExitCode.SUCCESS);
  }

  private Export picture(ModelResults results, Optional<Summary> summary) {
    if (format == Format.DOT) {
      Network drawn = summary.map(Summary::network).orElse(results.network());
      return Exports.dot(drawn, remarks(results));
    }
    String svg =
        summary.isPresent()
            ? Pictures.summary(summary.get(), results)
            : Pictures.automaton(results);
    return new Export(svg, List.of());
  }

  /** The earliest time of each location, and the status of those that are guards. */
  private static IntFunction<String> remarks(ModelResults results) {
    Map<Integer, String> statuses = new HashMap<>();
    for (Guard guard : results.cutoff().map(Cutoff::guards).orElse(List.of())) {
      statuses.put(guard.location(), ", " + ResultJson.word(guard.status()));
    }
    PerLocation<Earliest> earliest = results.earliest().orElseThrow();
    return location -> describe(earliest.get(location)) + statuses.getOrDefault(location, "");
  }

  private static String describe(Earliest earliest) {
    return earliest.time().isEmpty()
        ? "never reached"
        : "earliest " + earliest + (earliest.exact() ? "" : " (lower bound)");
  }

  private Export forVerifier(Job job, Subject subject) {
    if (format == Format.UPPAAL) {
      return Exports.uppaal(subject, Placements.of(subject.network()));
    }
    List<Property> chosen =
        PropertyChoice.of(job, subject.network(), property.stream().toList()).orElseThrow();
    return Exports.tchecker(
        subject, chosen.size() == 1 ? Optional.of(chosen.get(0)) : Optional.empty());
  }
}
