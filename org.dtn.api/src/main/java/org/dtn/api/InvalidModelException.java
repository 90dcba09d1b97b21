package org.dtn.api;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** The text has errors. The message lists the diagnostics, one to a line. */
public final class InvalidModelException extends Exception {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> diagnostics;

  InvalidModelException(List<Diagnostic> diagnostics) {
    super(diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
    this.diagnostics = diagnostics;
  }

  /** The errors and warnings, in the order of the text. */
  public List<Diagnostic> diagnostics() {
    return Objects.requireNonNullElse(diagnostics, List.of());
  }
}
