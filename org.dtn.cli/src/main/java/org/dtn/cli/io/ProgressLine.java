package org.dtn.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.dtn.analysis.budget.Progress;

/** One line on a terminal that shows how far long work has come, and leaves no trace. */
public final class ProgressLine {
  private static final long QUIET_NANOS = 1_000_000_000L;

  private final PrintStream terminal;
  private boolean enabled;
  private boolean visible;

  ProgressLine(PrintStream terminal, boolean enabled) {
    this.terminal = terminal;
    this.enabled = enabled;
  }

  /** A listener for one task, which stays quiet unless the task takes a while. */
  public Consumer<Progress> listener(String task) {
    long start = System.nanoTime();
    return progress -> show(task, progress, System.nanoTime() - start);
  }

  private synchronized void show(String task, Progress progress, long nanos) {
    if (enabled && nanos > QUIET_NANOS) {
      visible = true;
      long seconds = TimeUnit.NANOSECONDS.toSeconds(nanos);
      String line =
          String.format(
              Locale.ROOT,
              "%s: %s, %,d states, %d s",
              task,
              progress.activity(),
              progress.states(),
              seconds);
      // A line that wraps could not be erased, so wrapping is off while it is written.
      terminal.writeBytes(("\r\033[?7l" + line + "\033[?7h\033[K").getBytes(UTF_8));
    }
  }

  synchronized void clear() {
    if (visible) {
      visible = false;
      terminal.print("\r\033[K");
    }
  }

  /** Erases the line for good, even if the work goes on for a moment. */
  public synchronized void close() {
    clear();
    enabled = false;
  }
}
