package org.dtn.cli;

import org.dtn.cli.io.Console;
import org.dtn.lang.ide.DtnServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Run the language server on standard input and output.")
final class LspCommand implements Subcommand {
  @Option(names = "--stdio", hidden = true, description = "Ignored; some clients add it.")
  boolean stdio;

  @Option(names = "--clientProcessId", hidden = true, description = "Ignored; some clients add it.")
  String clientProcess = "";

  @Mixin HelpOptions help = new HelpOptions();

  @Override
  public ExitCode run(Console console) {
    // The protocol asks for 1 when the client leaves without a shutdown request.
    int code = DtnServer.serve(console.in(), console.out());
    return code == 0 ? ExitCode.SUCCESS : ExitCode.VIOLATED;
  }
}
