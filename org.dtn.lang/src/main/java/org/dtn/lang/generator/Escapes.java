package org.dtn.lang.generator;

import java.util.regex.Pattern;

/** Keeps the user's text from being read as syntax. */
final class Escapes {
  private static final int COMMENT_WIDTH = 94;
  private static final Pattern BREAKS_AND_CONTROLS =
      Pattern.compile("[\\s\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}]+");

  private Escapes() {}

  /** The text on one line, without the characters that XML forbids. */
  static String oneLine(String text) {
    return BREAKS_AND_CONTROLS.matcher(text).replaceAll(" ").strip();
  }

  /** For the content of an XML element, or of an HTML-like label of Graphviz. */
  static String xml(CharSequence text) {
    return text.toString().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  /** The text in lines of a readable length, each of which starts with the marker. */
  static String comment(String marker, String text) {
    StringBuilder comment = new StringBuilder(marker);
    int width = 0;
    for (String word : oneLine(text).split(" ")) {
      if (width > 0 && width + word.length() > COMMENT_WIDTH) {
        comment.append('\n').append(marker);
        width = 0;
      }
      comment.append(' ').append(word);
      width += word.length() + 1;
    }
    return comment.toString();
  }
}
