package org.dtn.lang.ide.feature;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Range;

/** A hover as Markdown or as plain text. Whatever is given to it stays text. */
final class HoverText {
  private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>#|~&!$]");

  private final boolean markdown;
  private final StringJoiner blocks = new StringJoiner("\n\n");

  HoverText(boolean markdown) {
    this.markdown = markdown;
  }

  /** One line of a model. */
  void code(String line) {
    blocks.add(markdown ? "```dtn\n" + line + "\n```" : line);
  }

  void paragraph(String text) {
    blocks.add(escape(text));
  }

  /** Plain text has no columns, so there each cell is named by its heading. */
  void table(List<String> headings, List<List<String>> rows) {
    StringJoiner lines = new StringJoiner("\n");
    if (markdown) {
      lines.add(row(headings)).add("|---".repeat(headings.size()) + "|");
      rows.forEach(cells -> lines.add(row(cells)));
    } else {
      rows.forEach(cells -> lines.add(namedCells(headings, cells)));
    }
    blocks.add(lines.toString());
  }

  private String row(List<String> cells) {
    return cells.stream().map(this::escape).collect(Collectors.joining(" | ", "| ", " |"));
  }

  private static String namedCells(List<String> headings, List<String> cells) {
    return IntStream.range(1, cells.size())
        .filter(column -> !cells.get(column).isEmpty())
        .mapToObj(column -> headings.get(column) + " " + cells.get(column))
        .collect(Collectors.joining("; ", cells.get(0) + ": ", ""));
  }

  private String escape(String text) {
    return markdown ? MARKUP.matcher(text).replaceAll("\\\\$0") : text;
  }

  Hover at(Range range) {
    return new Hover(
        new MarkupContent(markdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, blocks.toString()),
        range);
  }
}
