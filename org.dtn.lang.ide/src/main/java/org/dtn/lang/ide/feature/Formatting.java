package org.dtn.lang.ide.feature;

import java.util.List;
import org.dtn.lang.formatting.Formatter;
import org.dtn.lang.ide.document.Snapshot;
import org.dtn.lang.ide.document.SourceText;
import org.dtn.lang.ide.document.TextRegion;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;

/** The formatter's result as an edit. A text with syntax errors is left alone. */
public final class Formatting {
  private Formatting() {}

  public static List<TextEdit> of(Snapshot snapshot) {
    SourceText text = snapshot.text();
    return Formatter.format(text.content())
        .filter(formatted -> !formatted.equals(text.content()))
        .map(formatted -> List.of(changedLines(text, formatted)))
        .orElse(List.of());
  }

  /** Leaves the lines before and after the change alone, and with them the user's cursor. */
  private static TextEdit changedLines(SourceText text, String after) {
    String before = text.content();
    TextChange change = TextChange.between(text, new SourceText(after));
    int start = text.line(text.lineOf(change.start())).start();
    int end = text.offset(new Position(text.lineOf(change.oldEnd()) + 1, 0));

    return text.replace(
        new TextRegion(start, end),
        after.substring(start, after.length() - (before.length() - end)));
  }
}
