package org.dtn.api;

import org.dtn.lang.diagnostics.ModelDiagnostic;
import org.dtn.lang.diagnostics.Severity;

/** An error or a warning about the text of a model. Immutable. */
public final class Diagnostic {
  private final ModelDiagnostic diagnostic;

  Diagnostic(ModelDiagnostic diagnostic) {
    this.diagnostic = diagnostic;
  }

  /** False for a warning. */
  public boolean isError() {
    return diagnostic.severity() == Severity.ERROR;
  }

  /** A stable name for the kind of problem, such as {@code non-persistent-guard}. */
  public String code() {
    return diagnostic.code().id();
  }

  /** For people. Its wording may change. */
  public String message() {
    return diagnostic.message();
  }

  /** Counted from 1. */
  public int line() {
    return Math.max(1, diagnostic.span().line());
  }

  /** Counted from 1. */
  public int column() {
    return Math.max(1, diagnostic.span().column());
  }

  @Override
  public String toString() {
    String severity = isError() ? "error" : "warning";
    return line() + ":" + column() + ": " + severity + ": " + message() + " [" + code() + "]";
  }
}
