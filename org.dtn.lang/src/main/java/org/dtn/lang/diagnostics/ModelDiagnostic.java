package org.dtn.lang.diagnostics;

import java.util.List;
import org.dtn.analysis.model.Span;

/** A problem at a place in a model's text, with the fixes on offer, the likeliest first. */
public record ModelDiagnostic(Code code, String message, Span span, List<Fix> fixes) {
  public ModelDiagnostic {
    fixes = List.copyOf(fixes);
  }

  public Severity severity() {
    return code.severity();
  }
}
