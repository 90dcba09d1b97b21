package org.dtn.cli;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dtn.analysis.budget.Progress;
import org.dtn.analysis.model.Network;
import org.dtn.cli.io.Console;
import org.dtn.cli.io.FileNames;
import org.dtn.cli.io.Output;
import org.dtn.cli.io.OutputException;
import org.dtn.cli.io.Style;
import org.dtn.cli.io.TerminalText;
import org.dtn.cli.json.JsonLine;
import org.dtn.cli.work.Pending;
import org.dtn.lang.LoadedModel;
import org.dtn.lang.ModelLoader;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.ModelDiagnostic;
import org.dtn.report.story.RunStory;

/** The work on one file: reading it, its diagnostics, and its answer as text or as JSON. */
class Job {
  private final Console console;
  private final Output output;
  private final String file;
  private final Optional<JsonLine> json;
  private final Set<String> reportedCodes = new HashSet<>();
  private boolean needsHeading;
  private String source = "";

  Job(Console console, Output output, String file, boolean json, boolean oneOfSeveral) {
    this.console = console;
    this.output = output;
    this.file = file;
    this.json = json ? Optional.of(new JsonLine(file)) : Optional.empty();
    this.needsHeading = oneOfSeveral;
  }

  /** The same file once more, with the constants of one combination in a sweep. */
  Job(Job whole, Map<String, Long> constants) {
    this(whole.console, whole.output, whole.file, whole.isJson(), false);
    json.ifPresent(line -> line.setConstants(constants));
  }

  /** Does the work and writes the JSON. A fault becomes a diagnostic, so that others can follow. */
  ExitCode complete(Function<Job, ExitCode> work) {
    ExitCode code;
    try {
      code = work.apply(this);
    } catch (OutputException e) {
      throw e;
    } catch (OutOfMemoryError e) {
      report(Notice.error("out-of-memory", Faults.OUT_OF_MEMORY));
      code = ExitCode.UNKNOWN;
    } catch (RuntimeException | Error e) {
      report(Notice.error("internal-error", Faults.describe(e)));
      console.tell(Faults.howToReport(e));
      code = ExitCode.INTERNAL_ERROR;
    }
    json.ifPresent(line -> line.writeTo(output::write));
    return code;
  }

  Console console() {
    return console;
  }

  Output output() {
    return output;
  }

  Style style() {
    return output.style();
  }

  /** The name as the user gave it. */
  String file() {
    return file;
  }

  boolean isJson() {
    return json.isPresent();
  }

  String source() {
    return source;
  }

  /** The file's bytes, up to just past the limit, or a reported error. */
  Optional<byte[]> read() {
    try {
      return Optional.of(new ModelFile(file, console).bytes());
    } catch (IOException e) {
      report(Notice.unreadable(e));
      return Optional.empty();
    }
  }

  /** Reports the diagnostics, and gives the network unless one of them is an error. */
  Optional<Network> load(Map<String, Long> constants) {
    return read().flatMap(bytes -> load(bytes, constants));
  }

  Optional<Network> load(byte[] bytes, Map<String, Long> constants) {
    LoadedModel model = ModelLoader.load(bytes, constants);
    reportOn(model.text(), model.diagnostics());
    return model.network();
  }

  /** Takes the text of the file, which all later diagnostics quote. */
  void reportOn(String text, List<ModelDiagnostic> diagnostics) {
    source = text;
    diagnostics.forEach(each -> report(Notice.of(each)));
  }

  /** Reports an error in the input. */
  ExitCode refuse(Notice error) {
    report(error);
    return ExitCode.BAD_INPUT;
  }

  void report(Notice notice) {
    report(notice, writer -> {});
  }

  void report(Notice notice, JsonLine.Fields more) {
    show(notice);
    reportedCodes.add(notice.code());
    addToJson(notice, more);
  }

  void show(Notice notice) {
    console.tell(notice.toText(shownName(file), source, console.errStyle()));
  }

  void note(String message) {
    console.note(message);
  }

  <T> T await(Pending<T> pending) {
    return pending.await(progressOf(pending.name()));
  }

  Consumer<Progress> progressOf(String task) {
    return console.progress().listener(task, System.nanoTime());
  }

  boolean hasReported(Code code) {
    return reportedCodes.contains(code.id());
  }

  /** Reports on another file that this job reads. */
  void reportIn(String otherFile, Notice notice) {
    console.tell(notice.toText(shownName(otherFile), "", console.errStyle()));
    addToJson(notice, writer -> writer.name("file").value(otherFile));
  }

  private void addToJson(Notice notice, JsonLine.Fields more) {
    json.ifPresent(
        line ->
            line.addDiagnostic(
                writer -> {
                  notice.writeFields(writer);
                  more.write(writer);
                }));
  }

  /** Adds to the answer for people; under {@code --json} the text is never made. */
  void print(Supplier<String> text) {
    String made = isJson() ? "" : text.get();
    if (!made.isEmpty()) {
      String heading = style().strong(TerminalText.printable(shownName(file)) + ":") + "\n";
      output.print(needsHeading ? heading + made : made);
      needsHeading = false;
    }
  }

  /** Prints a run in words, if there is one. */
  void printRun(Supplier<Optional<RunStory>> story) {
    print(() -> story.get().map(Job::textOf).orElse(""));
  }

  static String textOf(RunStory story) {
    return String.join("\n", story.lines()) + "\n\n";
  }

  /** The answer in short, by column, for the table of a sweep. */
  void tabulate(Supplier<Map<String, String>> row) {}

  /** A line for below that table. */
  void footnote(String text) {}

  /** Sets the answer for scripts. */
  void json(JsonLine.Fields fields) {
    json.ifPresent(line -> line.setAnswer(fields));
  }

  static String shownName(String file) {
    return file.equals(FileNames.STANDARD) ? "<stdin>" : file;
  }
}
