package org.dtn.report.svg;

/** A rectangle in a picture, by its top left corner. */
public record Box(double x, double y, double width, double height) {

  public Point centre() {
    return new Point(x + width / 2, y + height / 2);
  }
}
