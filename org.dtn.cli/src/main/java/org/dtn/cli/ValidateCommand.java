package org.dtn.cli;

import java.util.List;
import org.dtn.cli.io.Console;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "validate", description = "Report errors and warnings, and verify nothing.")
final class ValidateCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A model, or - for standard input.")
  List<String> files = List.of();

  @Mixin ConstantOptions constants = new ConstantOptions();
  @Mixin OutputOptions output = new OutputOptions();
  @Mixin HelpOptions help = new HelpOptions();

  @Override
  public ExitCode run(Console console) {
    return output
        .batch(console, files)
        .forModels(files, constants, (job, network) -> ExitCode.SUCCESS);
  }
}
