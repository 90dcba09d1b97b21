package org.dtn.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.function.UnaryOperator;
import org.dtn.analysis.model.Span;
import org.dtn.analysis.result.Finding;
import org.dtn.cli.io.FileNames;
import org.dtn.cli.io.SourceExcerpt;
import org.dtn.cli.io.Style;
import org.dtn.cli.io.TerminalText;
import org.dtn.cli.json.ResultJson;
import org.dtn.lang.diagnostics.ModelDiagnostic;
import org.dtn.lang.diagnostics.Severity;

/**
 * A diagnostic as the command shows it, whether the language, the analysis or the command raised
 * it.
 *
 * @param span {@link Span#NONE} for one about the whole file
 */
record Notice(Severity severity, String code, String message, Span span) {
  static Notice error(String code, String message) {
    return error(code, message, Span.NONE);
  }

  static Notice error(String code, String message, Span span) {
    return new Notice(Severity.ERROR, code, message, span);
  }

  static Notice unreadable(IOException cause) {
    return error("unreadable-file", "Cannot read the file: " + FileNames.reason(cause) + ".");
  }

  static Notice of(ModelDiagnostic diagnostic) {
    return new Notice(
        diagnostic.severity(), diagnostic.code().id(), diagnostic.message(), diagnostic.span());
  }

  static Notice of(Finding finding) {
    return new Notice(Severity.WARNING, finding.kind().code(), finding.message(), finding.span());
  }

  int line() {
    return Math.max(1, span.line());
  }

  int column() {
    return Math.max(1, span.column());
  }

  String toText(String file, String source, Style style) {
    UnaryOperator<String> emphasis = severity == Severity.ERROR ? style::bad : style::doubtful;
    return style.strong(TerminalText.printable(file) + ":" + line() + ":" + column() + ":")
        + (" " + emphasis.apply(ResultJson.word(severity) + ":"))
        + (" " + TerminalText.printable(message) + " [" + code + "]\n")
        + SourceExcerpt.of(source, span, emphasis);
  }

  void writeFields(JsonWriter json) throws IOException {
    json.name("severity").value(ResultJson.word(severity));
    json.name("code").value(code).name("message").value(message);
    json.name("line").value(line()).name("column").value(column());
  }
}
