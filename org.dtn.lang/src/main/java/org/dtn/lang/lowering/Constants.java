package org.dtn.lang.lowering;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Problem;
import org.dtn.lang.diagnostics.Problems;
import org.dtn.lang.diagnostics.Wording;
import org.dtn.lang.dtn.Constant;
import org.dtn.lang.dtn.Model;
import org.dtn.lang.dtn.Symbol;
import org.dtn.lang.syntax.Tokens;

/** Gives the constants their values. */
final class Constants {
  private Constants() {}

  /**
   * Defines the constants of a model, with values from outside in place of their own.
   *
   * @param definitions in the order of dependency
   * @return the values that could be computed
   */
  static Map<String, Long> define(
      Model model,
      List<Symbol> definitions,
      Map<String, Long> overrides,
      Integers integers,
      Problems problems) {
    Map<String, Long> given = new LinkedHashMap<>();
    overrides.forEach((name, value) -> given.put(Tokens.normalize(name), value));
    Map<String, Long> values = new LinkedHashMap<>();
    List<String> names = new ArrayList<>();
    for (Symbol symbol : definitions) {
      if (symbol instanceof Constant constant) {
        names.add(constant.getName());
        Long override = given.remove(constant.getName());
        Rejection.attempt(
            problems,
            () -> {
              long value =
                  override == null
                      ? integers.value(constant.getValue())
                      : integers.checked(override, constant);
              integers.define(constant, value);
              values.put(constant.getName(), value);
            });
      }
    }
    if (!given.isEmpty()) {
      String message =
          "Cannot set "
              + Wording.list(List.copyOf(given.keySet()), ", ")
              + ": the model has no such constant."
              + (names.isEmpty() ? "" : " It has " + Wording.list(names, ", ") + ".");
      problems.add(Problem.atName(model, Code.UNKNOWN_CONSTANT, message));
    }
    return values;
  }
}
