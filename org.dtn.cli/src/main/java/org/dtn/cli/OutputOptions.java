package org.dtn.cli;

import java.util.List;
import java.util.Optional;
import org.dtn.cli.io.Console;
import org.dtn.cli.io.FileNames;
import org.dtn.cli.io.Output;
import picocli.CommandLine.Option;

/** {@code --json} and {@code -o}. */
final class OutputOptions {
  @Option(names = "--json", order = 20, description = "Print one line of JSON for each file.")
  boolean json;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = 21,
      description = "Write to this file instead of standard output.")
  Optional<String> file = Optional.empty();

  Batch batch(Console console, List<String> inputs) {
    return new Batch(console, Output.open(console, file.orElse(FileNames.STANDARD), inputs), json);
  }
}
