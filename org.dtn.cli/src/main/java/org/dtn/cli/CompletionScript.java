package org.dtn.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;

/** Writes the completion script for Bash and Zsh; the build puts it into the archive. */
final class CompletionScript {
  private CompletionScript() {}

  public static void main(String[] arguments) throws IOException {
    Files.writeString(Path.of(arguments[0]), AutoComplete.bash("dtn", Cli.commandLine()));
  }
}
