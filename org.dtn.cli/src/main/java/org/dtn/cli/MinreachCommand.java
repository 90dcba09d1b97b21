package org.dtn.cli;

import java.util.List;
import java.util.Optional;
import org.dtn.analysis.Analysis;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.result.Earliest;
import org.dtn.analysis.result.PerLocation;
import org.dtn.analysis.result.Windows;
import org.dtn.cli.io.Console;
import org.dtn.cli.io.Table;
import org.dtn.cli.json.ResultJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "minreach", description = "Show the earliest time of every location.")
final class MinreachCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A model, or - for standard input.")
  List<String> files = List.of();

  @Option(
      names = "--windows",
      order = 1,
      description = "Also show all times at which each location can be occupied.")
  boolean showWindows;

  @Mixin ConstantOptions constants = new ConstantOptions();
  @Mixin TimeoutOptions timeout = new TimeoutOptions();
  @Mixin OutputOptions output = new OutputOptions();
  @Mixin HelpOptions help = new HelpOptions();

  @Override
  public ExitCode run(Console console) {
    return output.batch(console, files).forModels(files, constants, this::answer);
  }

  private ExitCode answer(Job job, Network network) {
    Analysis analysis = Analysis.of(network);
    PerLocation<Earliest> earliest = analysis.earliest(timeout.budget(job, network.name()));
    Optional<PerLocation<Windows>> windows =
        showWindows
            ? Optional.of(analysis.windows(timeout.budget(job, network.name())))
            : Optional.empty();
    Optional<String> limitation =
        earliest.limitation().or(() -> windows.flatMap(PerLocation::limitation));

    job.print(() -> table(network, earliest, windows).toText(job.style()));
    limitation.ifPresent(
        reason -> job.print(() -> job.style().doubtful("not exact:") + " " + reason + "\n"));
    job.json(
        json -> {
          ResultJson.locations(json, network, earliest, windows);
          json.name("reason").value(limitation.orElse(null));
        });
    return ExitCode.unknownUnless(limitation.isEmpty());
  }

  private static Table table(
      Network network, PerLocation<Earliest> earliest, Optional<PerLocation<Windows>> windows) {
    Table table = new Table(List.of("location", "earliest", windows.isPresent() ? "windows" : ""));
    for (int location = 0; location < network.locations().size(); location++) {
      Earliest first = earliest.get(location);
      table.add(
          List.of(
              network.locationName(location),
              first + (first.exact() ? "" : " (lower bound)"),
              windows.isPresent() ? describe(windows.get().get(location)) : ""));
    }
    return table;
  }

  private static String describe(Windows windows) {
    return windows + (windows.exact() ? "" : " (at most)");
  }
}
