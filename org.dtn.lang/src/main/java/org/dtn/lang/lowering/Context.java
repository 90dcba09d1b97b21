package org.dtn.lang.lowering;

import org.dtn.analysis.model.Span;
import org.dtn.lang.Limits;
import org.dtn.lang.diagnostics.Problems;
import org.dtn.lang.dtn.Element;
import org.dtn.lang.dtn.Indexed;
import org.dtn.lang.dtn.Named;
import org.dtn.lang.scoping.Scopes;
import org.dtn.lang.text.Positions;

/** What the parts of the lowering of one model share. */
record Context(
    Scopes scopes,
    Problems problems,
    Effort effort,
    Indices indices,
    Origins origins,
    Members members) {

  static Context of(Scopes scopes, Problems problems) {
    Effort effort = new Effort();
    return new Context(scopes, problems, effort, new Indices(effort), new Origins(), new Members());
  }

  /** For the expressions outside properties. */
  TermBuilder terms() {
    return new TermBuilder(this, null);
  }

  /** Runs a piece of work, reports its error if it has one, and says whether it succeeded. */
  boolean attempt(Runnable work) {
    return Rejection.attempt(problems, work);
  }

  Span span(Element element) {
    return problems
        .lines()
        .span(Positions.start(element), Positions.end(element) - Positions.start(element));
  }

  Span nameSpan(Named named) {
    return problems
        .lines()
        .span(Positions.nameStart(named), Positions.nameEnd(named) - Positions.nameStart(named));
  }

  /** Pays for the members of a family before any is made. */
  void spendOnFamily(Indexed declared, Bounds bounds) {
    if (declared.getFamily() != null) {
      long members = Math.min(bounds.size(), Limits.EXPANSION_STEPS);
      effort.spend(
          members * (Effort.DEFINITION + declared.getName().length()), declared.getFamily());
    }
  }
}
