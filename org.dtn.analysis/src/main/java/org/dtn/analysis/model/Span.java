package org.dtn.analysis.model;

/** A stretch of source text. Offset and length count UTF-16 units; line and column start at 1. */
public record Span(int offset, int length, int line, int column) {
  /** For parts that no source text stands behind. */
  public static final Span NONE = new Span(0, 0, 0, 0);
}
