package org.dtn.lang.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Pieces of messages. */
public final class Wording {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 6;

  private Wording() {}

  /** The user's text in quotes, on one line and of a readable length. */
  public static String quote(String text) {
    String shown = text;
    if (text.length() > LONGEST_QUOTE) {
      boolean splitsPair = Character.isLowSurrogate(text.charAt(LONGEST_QUOTE));
      shown = text.substring(0, LONGEST_QUOTE - (splitsPair ? 1 : 0)) + "...";
    }
    return "'" + shown.replaceAll("[\\s\\p{Cc}]+", " ") + "'";
  }

  /** A number with its digits grouped. */
  public static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** Names in quotes; the middle of a long list is left out. */
  public static String list(List<String> names, String separator) {
    List<String> shown = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      if (i < LONGEST_LIST - 1 || i == names.size() - 1) {
        shown.add(quote(names.get(i)));
      } else if (i == LONGEST_LIST - 1) {
        shown.add("...");
      }
    }
    return String.join(separator, shown);
  }
}
