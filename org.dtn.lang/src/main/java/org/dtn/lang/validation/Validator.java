package org.dtn.lang.validation;

import org.dtn.lang.dtn.Model;

/** One concern about a linked model without syntax errors. It overrides the methods it needs. */
interface Validator {
  /** Called once. */
  default void checkModel(Model model) {}

  /** Called for every expression and every part of one. */
  default void checkUse(Use use) {}
}
