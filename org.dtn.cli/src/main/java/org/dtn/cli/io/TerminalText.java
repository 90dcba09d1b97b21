package org.dtn.cli.io;

import java.util.Collection;

/** What text does to a terminal: how wide it is, and which of its characters would steer it. */
public final class TerminalText {
  private TerminalText() {}

  /** The text with control characters, other than tabs, replaced one for one. */
  public static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isISOControl(characters[i]) && characters[i] != '\t') {
        characters[i] = '\uFFFD';
      }
    }
    return new String(characters);
  }

  /** The columns that text without tabs takes. */
  public static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      width += width(text.codePointAt(i));
    }
    return width;
  }

  private static int width(int codePoint) {
    if (codePoint < 0x300) {
      return 1;
    }
    int type = Character.getType(codePoint);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    return switch (Character.UnicodeScript.of(codePoint)) {
      case HAN, HIRAGANA, KATAKANA, HANGUL -> 2;
      default -> 1;
    };
  }

  /** Spaces and tabs that reach as far as the text does. */
  public static String blank(String text) {
    StringBuilder blank = new StringBuilder();
    text.codePoints().forEach(each -> blank.append(each == '\t' ? "\t" : " ".repeat(width(each))));
    return blank.toString();
  }

  /** The spaces that fill a column after the text, and the gap to the next column. */
  public static String gap(String text, int columnWidth) {
    return " ".repeat(Math.max(0, columnWidth - width(text)) + 2);
  }

  /** The width of a column; one very long entry sticks out instead of widening all rows. */
  public static int columnWidth(Collection<String> entries) {
    int width = 0;
    for (String entry : entries) {
      int own = width(entry);
      width = own > 40 ? width : Math.max(width, own);
    }
    return width;
  }
}
