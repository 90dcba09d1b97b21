package org.dtn.lang.lowering;

import org.dtn.analysis.model.Span;
import org.dtn.lang.diagnostics.Problems;
import org.dtn.lang.dtn.Element;
import org.dtn.lang.dtn.Named;

/** What the parts of the lowering of one model share. */
record Context(
    Problems problems,
    Effort effort,
    Integers integers,
    Members clocks,
    Members locations,
    LocationSets sets,
    Conditions conditions) {

  /** Runs a piece of work, reports its error if it has one, and says whether it succeeded. */
  boolean attempt(Runnable work) {
    return Rejection.attempt(problems, work);
  }

  Span span(Element element) {
    return problems.lines().span(element.getStart(), element.getEnd() - element.getStart());
  }

  Span nameSpan(Named named) {
    return problems.lines().span(named.getNameStart(), named.getNameEnd() - named.getNameStart());
  }
}
