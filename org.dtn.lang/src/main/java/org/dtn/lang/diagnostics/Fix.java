package org.dtn.lang.diagnostics;

import java.util.List;

/** A change that mends a problem. Its edits ascend and do not overlap. */
public record Fix(String title, List<Edit> edits) {
  public Fix {
    edits = List.copyOf(edits);
  }

  /** Replaces the text between two offsets. */
  public static Fix of(String title, int start, int end, String text) {
    return new Fix(title, List.of(new Edit(start, end - start, text)));
  }

  /** The same, titled after the new text. */
  public static Fix replace(int start, int end, String text) {
    return of("Change to " + Wording.quote(text.strip()), start, end, text);
  }

  public String applyTo(String text) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Edit edit : edits) {
      result.append(text, copied, edit.offset()).append(edit.text());
      copied = edit.offset() + edit.length();
    }
    return result.append(text, copied, text.length()).toString();
  }
}
