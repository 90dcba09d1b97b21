package org.dtn.report.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.dtn.report.markup.Tag;

/** A picture in the making: its drawing, and below it a legend and notes. */
public final class Canvas {
  /** The free border that a drawing should keep. */
  public static final double MARGIN = 12;

  private static final double NARROWEST_CAPTION = 420;
  private static final double ROW = 20;
  private static final double GAP = 20;

  private final Tag svg;
  private final List<Key> legend = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private record Key(double sampleWidth, Function<Point, Tag> sample, String meaning) {}

  public Canvas(String kind, String description) {
    svg =
        Tag.of("svg", "picture " + kind)
            .set("xmlns", "http://www.w3.org/2000/svg")
            .set("role", "group")
            .set("aria-label", description);
  }

  public void add(Tag tag) {
    svg.add(tag);
  }

  /** Explains a symbol, which is drawn from the middle of its left side. */
  public void explain(double width, Function<Point, Tag> sample, String meaning) {
    legend.add(new Key(width, sample, meaning));
  }

  /** Explains a style of text. */
  public void explain(String classes, String sample, String meaning) {
    explain(Font.width(sample), at -> Shapes.text(classes, at.x(), at.y(), sample), meaning);
  }

  public void note(String text) {
    notes.add(text);
  }

  /** The finished element, for a drawing of this size. */
  public Tag finish(double drawingWidth, double drawingHeight) {
    double limit = Math.max(drawingWidth, NARROWEST_CAPTION) - MARGIN;
    Tag caption = Tag.of("g", "caption");
    double right = 0;
    double x = limit;
    double y = drawingHeight - ROW / 2 + (legend.isEmpty() ? 0 : 4);
    for (Key key : legend) {
      double textStart = key.sampleWidth() + 7;
      double width = textStart + Font.width(key.meaning());
      if (x + width > limit) {
        x = MARGIN;
        y += ROW;
      }
      caption.add(
          key.sample().apply(new Point(x, y)),
          Shapes.text("muted", x + textStart, y, key.meaning()));
      right = Math.max(right, x + width);
      x += width + GAP;
    }
    for (String note : notes) {
      y += ROW - Font.LINE;
      for (String line : Font.wrap(note, (int) ((limit - MARGIN) / Font.width(" ")))) {
        y += Font.LINE;
        caption.add(Shapes.text("note", MARGIN, y, line));
        right = Math.max(right, MARGIN + Font.width(line));
      }
    }
    long width = (long) Math.ceil(Math.max(drawingWidth, right + MARGIN));
    long height = (long) Math.ceil(right == 0 ? drawingHeight : y + ROW / 2 + MARGIN / 2);
    return svg.add(caption)
        .set("width", width)
        .set("height", height)
        .set("viewBox", "0 0 " + width + " " + height);
  }
}
