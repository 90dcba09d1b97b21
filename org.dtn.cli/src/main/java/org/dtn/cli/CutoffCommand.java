package org.dtn.cli;

import java.util.List;
import org.dtn.analysis.Analysis;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.result.Cutoff;
import org.dtn.analysis.result.Guard;
import org.dtn.cli.io.Console;
import org.dtn.cli.io.Style;
import org.dtn.cli.io.Table;
import org.dtn.cli.json.ResultJson;
import org.dtn.report.story.RunStory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "cutoff", description = "Find a network size that shows every behaviour.")
final class CutoffCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A model, or - for standard input.")
  List<String> files = List.of();

  @Option(
      names = "--observed",
      paramLabel = "M",
      converter = ProcessCount.class,
      order = 1,
      description = "The number of observed processes (default: 1).")
  int observed = 1;

  @Option(
      names = "--trace",
      order = 2,
      description = "Print the run that keeps the guard locations occupied.")
  boolean trace;

  @Mixin ConstantOptions constants = new ConstantOptions();
  @Mixin TimeoutOptions timeout = new TimeoutOptions();
  @Mixin OutputOptions output = new OutputOptions();
  @Mixin HelpOptions help = new HelpOptions();

  @Override
  public ExitCode run(Console console) {
    return output.batch(console, files).forModels(files, constants, this::answer);
  }

  private ExitCode answer(Job job, Network network) {
    Cutoff cutoff = Analysis.of(network).cutoff(observed, timeout.budget(job, network.name()));
    if (trace) {
      job.printRun(() -> RunStory.of(network, cutoff));
    }
    if (!cutoff.guards().isEmpty()) {
      job.print(() -> table(network, cutoff).toText(job.style()) + "\n");
    }
    job.print(() -> verdict(cutoff, job.style()) + ": " + cutoff.reason() + "\n");
    job.json(json -> ResultJson.cutoff(json, network, cutoff));
    return ExitCode.unknownUnless(cutoff.size().isPresent());
  }

  private static Table table(Network network, Cutoff cutoff) {
    Table table = new Table(List.of("guard location", "status", "width", "explanation"));
    for (Guard guard : cutoff.guards()) {
      table.add(
          List.of(
              network.locationName(guard.location()),
              ResultJson.word(guard.status()),
              guard.width().isPresent() ? String.valueOf(guard.width().getAsInt()) : "-",
              guard.explanation()));
    }
    return table;
  }

  private static String verdict(Cutoff cutoff, Style style) {
    return cutoff.size().isPresent()
        ? style.good("cutoff " + cutoff.size().getAsInt())
        : style.doubtful("no cutoff found");
  }
}
