package org.dtn.lang.lowering;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dtn.analysis.model.Term;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Problem;
import org.dtn.lang.diagnostics.Wording;
import org.dtn.lang.dtn.Constant;
import org.dtn.lang.dtn.Expression;
import org.dtn.lang.dtn.Model;
import org.dtn.lang.dtn.Symbol;
import org.dtn.lang.syntax.Tokens;

/** Gives the constants their values. */
final class Constants {
  private final Context context;
  private final Map<String, Long> given = new LinkedHashMap<>();
  private final Set<String> unused = new LinkedHashSet<>();
  private final Set<String> global = new HashSet<>();
  private final Map<String, Long> values = new LinkedHashMap<>();

  private Constants(Context context) {
    this.context = context;
  }

  /**
   * Defines the constants of a model, with values from outside in place of their own.
   *
   * @param definitions in the order of dependency
   * @return the values that could be computed, under names such as {@code Relay.DELAY[1]}
   */
  static Map<String, Long> define(
      Model model, List<Symbol> definitions, Map<String, Long> overrides, Context context) {
    Constants constants = new Constants(context);
    overrides.forEach((name, value) -> constants.given.put(Tokens.normalize(name), value));
    constants.unused.addAll(constants.given.keySet());
    context
        .scopes()
        .all(model, Constant.class)
        .forEach(each -> constants.global.add(each.getName()));
    for (Symbol symbol : definitions) {
      if (symbol instanceof Constant constant) {
        context.attempt(() -> constants.define(constant));
      }
    }
    if (!constants.unused.isEmpty() && !context.problems().hasErrors()) {
      List<String> names = List.copyOf(constants.values.keySet());
      String message =
          "Cannot set "
              + Wording.list(List.copyOf(constants.unused), ", ")
              + ": the model has no such constant."
              + (names.isEmpty() ? "" : " It has " + Wording.list(names, ", ") + ".");
      context.problems().add(Problem.atName(model, Code.UNKNOWN_CONSTANT, message));
    }
    return constants.values;
  }

  private void define(Constant constant) {
    Bounds bounds = context.terms().bounds(constant);
    List<Expression> listed = constant.getValues();
    if (constant.getValue() == null && listed.size() != bounds.size()) {
      String message =
          "The range "
              + bounds
              + " has "
              + bounds.size()
              + (bounds.size() == 1 ? " index" : " indices")
              + ", but the list has "
              + listed.size()
              + (listed.size() == 1 ? " value." : " values.");
      throw new Rejection(Problem.at(constant.getFamily(), Code.WRONG_LENGTH, message));
    }
    context.spendOnFamily(constant, bounds);
    List<Term> members = new ArrayList<>();
    context
        .indices()
        .forEach(
            Members.indexOf(constant),
            bounds,
            () -> {
              String name = Members.name(constant, bounds.from() + members.size());
              Long override = override(constant, name);
              long value =
                  override == null
                      ? context
                          .terms()
                          .value(
                              listed.isEmpty() ? constant.getValue() : listed.get(members.size()))
                      : Operations.checked(override, new Origin(constant, null));
              members.add(Term.of(value));
              values.put(Members.qualified(constant, name), value);
            });
    context
        .members()
        .define(
            constant,
            new Members.Block(
                Members.qualified(constant, constant.getName()), bounds, List.copyOf(members)));
  }

  /** The constant of a role also answers to its plain name, unless the top level has that. */
  private Long override(Constant constant, String name) {
    String qualified = Members.qualified(constant, name);
    unused.remove(qualified);
    if (global.contains(constant.getName())) {
      return given.get(qualified);
    }
    unused.remove(name);
    return given.getOrDefault(qualified, given.get(name));
  }
}
