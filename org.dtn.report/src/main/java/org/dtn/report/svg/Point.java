package org.dtn.report.svg;

import org.dtn.report.markup.Tag;

/** A position in a picture; y grows downwards. */
public record Point(double x, double y) {

  public double distanceTo(Point other) {
    return Math.hypot(other.x - x, other.y - y);
  }

  /** The point at this distance on the way to another. */
  public Point towards(Point other, double distance) {
    double whole = distanceTo(other);
    double share = whole == 0 ? 0 : distance / whole;
    return new Point(x + (other.x - x) * share, y + (other.y - y) * share);
  }

  /** As in the data of a path. */
  @Override
  public String toString() {
    return Tag.number(x) + " " + Tag.number(y);
  }
}
