package org.dtn.lang.validation;

import org.dtn.lang.dtn.Formula;
import org.dtn.lang.dtn.Quantified;
import org.dtn.lang.dtn.Quantifier;

/** Questions about formulas. */
final class Formulas {
  private Formulas() {}

  /** Whether a formula is {@code A[]} or {@code E<>}, and so speaks of single configurations. */
  static boolean isAboutStates(Formula formula) {
    return formula instanceof Quantified quantified
        && (quantified.getQuantifier() == Quantifier.ALWAYS
            || quantified.getQuantifier() == Quantifier.POSSIBLY);
  }
}
