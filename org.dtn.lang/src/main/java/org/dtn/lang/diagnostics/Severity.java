package org.dtn.lang.diagnostics;

/** An error keeps a model from being analysed; a warning does not. */
public enum Severity {
  ERROR,
  WARNING
}
