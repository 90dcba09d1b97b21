package org.dtn.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.dtn.analysis.model.Network;
import org.dtn.cli.io.Console;
import org.dtn.cli.io.FileNames;
import org.dtn.cli.io.Output;
import org.dtn.cli.io.Style;
import org.dtn.cli.io.TerminalText;
import org.dtn.cli.json.JsonLine;
import org.dtn.lang.Limits;
import org.dtn.lang.LoadedModel;
import org.dtn.lang.ModelLoader;
import org.dtn.lang.diagnostics.Code;
import org.dtn.report.story.RunStory;

/** The work on one file: reading it, its diagnostics, and its answer as text or as JSON. */
final class Job {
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

  String source() {
    return source;
  }

  /** The file's bytes, up to just past the limit, or a reported error. */
  Optional<byte[]> read() {
    try (InputStream bytes = FileNames.open(file, console)) {
      return Optional.of(bytes.readNBytes(Limits.FILE_BYTES + 1));
    } catch (IOException e) {
      report(Notice.unreadable(e));
      return Optional.empty();
    }
  }

  /** Reports the diagnostics, and gives the network unless one of them is an error. */
  Optional<Network> load(Map<String, Long> constants) {
    Optional<LoadedModel> model = read().map(bytes -> parse(bytes, constants));
    model.ifPresent(loaded -> loaded.diagnostics().forEach(each -> report(Notice.of(each))));
    return model.flatMap(LoadedModel::network);
  }

  LoadedModel parse(byte[] bytes, Map<String, Long> constants) {
    LoadedModel model = ModelLoader.load(bytes, constants);
    source = model.text();
    return model;
  }

  void report(Notice notice) {
    report(notice, writer -> {});
  }

  void report(Notice notice, JsonLine.Fields more) {
    console.tell(notice.toText(shownName(file), source, console.errStyle()));
    reportedCodes.add(notice.code());
    addToJson(notice, more);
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
    if (json.isEmpty()) {
      String heading = style().strong(TerminalText.printable(shownName(file)) + ":") + "\n";
      output.print(needsHeading ? heading + text.get() : text.get());
      needsHeading = false;
    }
  }

  /** Prints a run in words, if there is one. */
  void printRun(Supplier<Optional<RunStory>> story) {
    print(() -> story.get().map(run -> String.join("\n", run.lines()) + "\n\n").orElse(""));
  }

  /** Sets the answer for scripts. */
  void json(JsonLine.Fields fields) {
    json.ifPresent(line -> line.setAnswer(fields));
  }

  void finish() {
    json.ifPresent(line -> line.writeTo(output::write));
  }

  static String shownName(String file) {
    return file.equals(FileNames.STANDARD) ? "<stdin>" : file;
  }
}
