package org.dtn.lang.generator;

import org.dtn.analysis.model.Span;

/** The target format cannot hold the model. The message is written for the user. */
public final class ExportException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Span span;

  ExportException(String message, Span span) {
    super(message);
    this.span = span;
  }

  /** The part of the source at fault, or {@link Span#NONE}. */
  public Span span() {
    return span;
  }
}
