package org.dtn.cli;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dtn.analysis.budget.Budget;
import org.dtn.cli.io.Console;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** {@code --timeout}. */
final class TimeoutOptions {
  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      order = 11,
      description = "Give up on a property or an analysis after this long.")
  Optional<Duration> timeout = Optional.empty();

  private boolean begun;

  /** What the first analysis is charged for the start of the program: up to a tenth of its time. */
  Duration startUp(Console console) {
    Duration most = timeout.orElse(Duration.ZERO).dividedBy(10);
    return Collections.min(List.of(console.elapsed(), most));
  }

  /** A fresh budget, which shows its progress under the name of the task. */
  Budget budget(Job job, String task) {
    Budget budget = timeout.map(Budget::of).orElseGet(Budget::unlimited);
    Duration spent = begun ? Duration.ZERO : startUp(job.console());
    begun = true;
    return budget.withTimeSpent(spent).withProgress(job.progressOf(task));
  }

  static final class Seconds implements ITypeConverter<Duration> {
    private static final Pattern NUMBER = Pattern.compile("[0-9]*\\.?[0-9]+([eE][+-]?[0-9]+)?");

    @Override
    public Duration convert(String text) {
      double seconds = NUMBER.matcher(text).matches() ? Double.parseDouble(text) : 0;
      if (seconds <= 0) {
        throw new TypeConversionException("'" + text + "' is not a positive number of seconds");
      }
      // A century is as good as for ever, and leaves room for sums of nanoseconds.
      return Duration.ofNanos((long) Math.ceil(Math.min(seconds, 3e9) * 1e9));
    }
  }
}
