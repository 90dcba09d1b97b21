package org.dtn.report.svg;

/** A rectangle in a picture, by its top left corner. */
public record Box(double x, double y, double width, double height) {

  /** The box with these opposite corners. */
  public static Box between(Point one, Point other) {
    return new Box(
        Math.min(one.x(), other.x()),
        Math.min(one.y(), other.y()),
        Math.abs(one.x() - other.x()),
        Math.abs(one.y() - other.y()));
  }

  public boolean meets(Box other) {
    return x <= other.x + other.width
        && other.x <= x + width
        && y <= other.y + other.height
        && other.y <= y + height;
  }

  public Point centre() {
    return new Point(x + width / 2, y + height / 2);
  }
}
