package org.dtn.report.svg;

import java.util.ArrayList;
import java.util.List;

/**
 * Measures the one font of all pictures. It has a fixed pitch, so that the room for a label is
 * known without knowing which fonts the viewer has.
 */
public final class Font {
  /** From one line to the next. */
  public static final double LINE = 15;

  /** From the middle of a line down to its baseline. */
  public static final double BASELINE = 4;

  /** The widest common monospace fonts advance 0.603 em, and pictures.css sets 12 px. */
  private static final double CELL = 7.25;

  private static final int FIRST_EXOTIC = 0x530;
  private static final String NARROW_SYMBOLS = "≤≥≠→…∞–";

  private Font() {}

  public static double width(String text) {
    return cells(text) * CELL;
  }

  /** Cuts a text to about this many cells, keeping its end, where names carry their index. */
  public static String shorten(String text, int maxCells) {
    int[] points = text.codePoints().toArray();
    int cells = cells(text);
    if (cells <= maxCells) {
      return text;
    }
    int kept = (int) ((long) points.length * (maxCells - 1) / cells);
    int tail = kept / 3;
    return new String(points, 0, kept - tail)
        + "…"
        + new String(points, points.length - tail, tail);
  }

  /** Breaks a text at spaces into lines of at most this many cells. */
  public static List<String> wrap(String text, int maxCells) {
    return wrap(List.of(text.split(" ")), maxCells);
  }

  /** Joins pieces with spaces into lines of at most this many cells. */
  public static List<String> wrap(List<String> pieces, int maxCells) {
    List<String> lines = new ArrayList<>();
    for (String piece : pieces) {
      int last = lines.size() - 1;
      if (last >= 0 && cells(lines.get(last)) + 1 + cells(piece) <= maxCells) {
        lines.set(last, lines.get(last) + " " + piece);
      } else {
        lines.add(piece);
      }
    }
    return lines;
  }

  /** Letters beyond Latin, Greek and Cyrillic come from other fonts, and may be twice as wide. */
  private static int cells(String text) {
    return text.codePoints()
        .map(point -> point < FIRST_EXOTIC || NARROW_SYMBOLS.indexOf(point) >= 0 ? 1 : 2)
        .sum();
  }
}
