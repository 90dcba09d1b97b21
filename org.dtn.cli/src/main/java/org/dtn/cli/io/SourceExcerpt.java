package org.dtn.cli.io;

import java.util.function.UnaryOperator;
import org.dtn.analysis.model.Span;

/** The line of source that a diagnostic points at, with carets under the place. */
public final class SourceExcerpt {
  /** Of a longer line, only so many characters are shown on either side of the place. */
  private static final int REACH = 100;

  private SourceExcerpt() {}

  /** Two lines, or nothing for a place outside the text. */
  public static String of(String text, Span span, UnaryOperator<String> emphasis) {
    int offset = span.offset();
    if (span.line() == 0 || text.isEmpty() || offset > text.length()) {
      return "";
    }
    int start = offset;
    while (start > Math.max(0, offset - REACH) && !endsLine(text, start - 1)) {
      start--;
    }
    int end = offset;
    while (end < offset + REACH && !endsLine(text, end)) {
      end++;
    }
    String before = (endsLine(text, start - 1) ? "" : "...") + shown(text, start, offset);
    String after = shown(text, offset, end) + (endsLine(text, end) ? "" : "...");
    int marked = TerminalText.width(shown(text, offset, Math.min(end, offset + span.length())));
    String carets = emphasis.apply("^".repeat(Math.max(1, marked)));
    return "  " + before + after + "\n  " + TerminalText.blank(before) + carets + "\n";
  }

  private static String shown(String text, int from, int to) {
    return TerminalText.printable(text.substring(from, to));
  }

  private static boolean endsLine(String text, int index) {
    return index < 0
        || index >= text.length()
        || text.charAt(index) == '\n'
        || text.charAt(index) == '\r';
  }
}
