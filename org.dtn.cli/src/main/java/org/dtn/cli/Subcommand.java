package org.dtn.cli;

import org.dtn.cli.io.Console;

/** A command whose options picocli has filled in. */
interface Subcommand {
  ExitCode run(Console console);
}
