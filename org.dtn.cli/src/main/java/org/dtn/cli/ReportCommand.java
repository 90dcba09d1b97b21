package org.dtn.cli;

import java.util.List;
import org.dtn.analysis.Analysis;
import org.dtn.analysis.model.Network;
import org.dtn.cli.io.Console;
import org.dtn.cli.io.Output;
import org.dtn.report.Report;
import org.dtn.report.results.ModelResults;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Write one self-contained HTML page with everything.")
final class ReportCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "A model, or - for standard input.")
  String file = "";

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT.html",
      order = 1,
      description = "The page to write, or - for standard output.")
  String outputFile = "";

  @Mixin ConstantOptions constants = new ConstantOptions();
  @Mixin TimeoutOptions timeout = new TimeoutOptions();
  @Mixin HelpOptions help = new HelpOptions();

  @Override
  public ExitCode run(Console console) {
    List<String> files = List.of(file);
    return new Batch(console, Output.open(console, outputFile, files), false)
        .forModels(files, constants, this::report);
  }

  private ExitCode report(Job job, Network network) {
    ModelResults results =
        ModelResults.gather(Analysis.of(network), () -> timeout.budget(job, network.name()));
    results.findings().forEach(finding -> job.report(Notice.of(finding)));
    job.print(() -> Report.html(results, Job.shownName(file), job.source()));
    return results.properties().stream()
        .map(result -> ExitCode.of(result.verdict()))
        .reduce(ExitCode.SUCCESS, ExitCode::and);
  }
}
