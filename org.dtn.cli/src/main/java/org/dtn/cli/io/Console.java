package org.dtn.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Objects;

/** The three standard streams of one command. Text is always written as UTF-8. */
public final class Console {
  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final Style outStyle;
  private final Style errStyle;
  private final ProgressLine progress;
  private final long startNanos = System.nanoTime();

  private Console(
      InputStream in,
      OutputStream out,
      OutputStream err,
      Style outStyle,
      Style errStyle,
      boolean showsProgress) {
    this.in = in;
    this.out = out;
    this.err = new PrintStream(err, true, UTF_8);
    this.outStyle = outStyle;
    this.errStyle = errStyle;
    this.progress = new ProgressLine(this.err, showsProgress);
  }

  /** Streams that are no terminal. */
  public static Console of(InputStream in, OutputStream out, OutputStream err) {
    return new Console(in, out, err, Style.PLAIN, Style.PLAIN, false);
  }

  /** Java cannot ask of one stream whether it is a terminal, so the start script says so. */
  public static Console system() {
    boolean capable = !"dumb".equals(System.getenv("TERM"));
    boolean outTerminal = capable && Boolean.getBoolean("dtn.terminal.out");
    boolean errTerminal = capable && Boolean.getBoolean("dtn.terminal.err");
    boolean colour = Objects.requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty();
    return new Console(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        colour && outTerminal ? Style.COLOURED : Style.PLAIN,
        colour && errTerminal ? Style.COLOURED : Style.PLAIN,
        errTerminal);
  }

  /** How long the command has been running. */
  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }

  public InputStream in() {
    return in;
  }

  /** Standard output without any buffer. */
  public OutputStream out() {
    return out;
  }

  public Style outStyle() {
    return outStyle;
  }

  public Style errStyle() {
    return errStyle;
  }

  public ProgressLine progress() {
    return progress;
  }

  /** Writes to standard error. A failure there is ignored: nobody is left to tell. */
  public void tell(String text) {
    progress.clear();
    err.writeBytes(text.getBytes(UTF_8));
  }

  /** Remarks on an answer without disturbing it. */
  public void note(String message) {
    tell(errStyle.strong("note:") + " " + TerminalText.printable(message) + "\n");
  }

  /** Reports an error that belongs to no file. */
  public void error(String message) {
    tell("dtn: " + errStyle.bad("error:") + " " + TerminalText.printable(message) + "\n");
  }
}
