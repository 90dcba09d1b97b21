package org.dtn.cli;

import static org.dtn.cli.Invocation.dtn;
import static org.dtn.cli.Invocation.piping;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class UsageTest {
  static Set<String> commands() {
    return Cli.commandLine().getSubcommands().keySet();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpAndVersionNeedNoOtherArgument(String command) {
    assertTrue(dtn(command, "--help").exits(0).out().startsWith("Usage: dtn " + command));
    assertTrue(dtn(command, "--version").exits(0).out().startsWith("dtn "));
    assertTrue(dtn("--help").exits(0).out().contains("  " + command + " "));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void manualNamesEveryOption(String command) throws IOException {
    String manual = Files.readString(Path.of("../docs/commands.md"));
    assertTrue(manual.contains("`dtn " + command), command);
    Cli.commandLine().getSubcommands().get(command).getCommandSpec().options().stream()
        .filter(option -> !option.hidden())
        .forEach(option -> assertTrue(manual.contains(option.longestName()), option.longestName()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          chek -                                         | did you mean check?
          model.dtn                                      | dtn check model.dtn
          check                                          | FILE
          check - --tracee                               | did you mean --trace?
          check - --const DELAY                          | as in K=4
          check - --const DELAY=1.5                      | whole number
          check - --const DELAY=99999999999999999999     | beyond the limit
          check - --const DELAI=1                        | [unknown-constant]
          check - --property nope                        | The model has late, joins, alone
          check - --timeout 0                            | positive number of seconds
          check - --timeout NaN                          | positive number of seconds
          check - --processes 0                          | number of processes
          check - -                                      | only once
          check @arguments                               | no such file
          check .                                        | it is a directory
          cutoff - --observed -1                         | number of processes
          summary - other.dtn                            | unexpected argument
          replay - -                                     | only once
          export -                                       | --format
          export - --format png                          | png
          export - --format dot --summary --processes 2  | exclude each other
          report -                                       | OUT.html
          """)
  void mistakesAreExplained(String arguments, String explanation) {
    Invocation result = piping(Models.BEACON, (Object[]) arguments.split(" "));
    assertEquals("", result.exits(2).complains(explanation).out());
  }

  @Test
  void noArgumentsShowTheCommands() {
    assertEquals("", dtn().exits(2).complains("minreach").out());
  }
}
