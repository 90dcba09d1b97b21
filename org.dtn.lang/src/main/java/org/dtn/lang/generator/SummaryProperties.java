package org.dtn.lang.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.LocationSet;
import org.dtn.analysis.model.Ltl;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.Role;
import org.dtn.analysis.model.Term;
import org.dtn.analysis.model.Term.Operator;
import org.dtn.analysis.model.TermText;

/**
 * Writes the properties of a summary in the language, and has the labels declared that they use.
 */
final class SummaryProperties {
  final List<String> lines = new ArrayList<>();

  /** The families whose members had to be declared one by one. */
  final List<String> flattened = new ArrayList<>();

  private final Network network;
  private final VariableFolding folding;
  private final List<SummaryNames> roles;
  private final Identifiers identifiers;
  private final Map<String, String> observed = new HashMap<>();

  SummaryProperties(
      Network network,
      VariableFolding folding,
      List<SummaryNames> roles,
      Identifiers identifiers,
      String index) {
    this.network = network;
    this.folding = folding;
    this.roles = roles;
    this.identifiers = identifiers;
    List<String> names = network.properties().stream().map(Property::name).toList();
    Identifiers propertyNames = new Identifiers(names);
    for (Families.Family family : Families.of(names)) {
      List<String> rests =
          family.members().stream().map(network.properties()::get).map(this::rest).toList();
      Optional<String> shared =
          family.from().isEmpty()
              ? Optional.of(rests.get(0))
              : Repetitions.generalize(rests, index, family.from().getAsLong());
      if (shared.isPresent()) {
        lines.add("property " + family.declaration(index + " in ") + shared.get());
      } else {
        flattened.add(family.name());
        for (int k = 0; k < rests.size(); k++) {
          lines.add(
              "property "
                  + propertyNames.fresh(Identifiers.withoutIndex(names.get(family.first() + k)))
                  + rests.get(k));
        }
      }
    }
  }

  /** All that a property asks of single configurations. */
  static Stream<Condition> conditions(Property property) {
    return Stream.concat(
        Stream.of(property.trigger(), property.condition()),
        property.formula().stream().flatMap(SummaryProperties::atoms));
  }

  private static Stream<Condition> atoms(Ltl formula) {
    return Stream.concat(
        Stream.of(formula.atom()), formula.operands().stream().flatMap(SummaryProperties::atoms));
  }

  /** What follows its name. */
  private String rest(Property property) {
    List<String> parameters = new ArrayList<>();
    for (int process = 0; process < property.processes().size(); process++) {
      Role role = network.roles().get(property.roles().get(process));
      if (!role.isUnique()) {
        parameters.add(
            processName(property, process) + (role.name().isEmpty() ? "" : ": " + role.name()));
      }
    }
    String condition = asImplication(term(property, property.condition()));
    String formula =
        switch (property.kind()) {
          case ALWAYS -> "A[] " + condition;
          case POSSIBLY -> "E<> " + condition;
          case EVENTUALLY -> "A<> " + condition;
          case POSSIBLY_ALWAYS -> "E[] " + condition;
          case LEADS_TO -> TermText.of(term(property, property.trigger())) + " --> " + condition;
          case EVERY_RUN -> "A " + bracketed(property, property.formula().orElseThrow());
          case SOME_RUN -> "E " + bracketed(property, property.formula().orElseThrow());
        };
    String deadline =
        property.within().isPresent() ? " within " + property.within().getAsLong() : "";
    return (parameters.isEmpty() ? "" : "(" + String.join(", ", parameters) + ")")
        + ": "
        + formula
        + (property.seeksDeadline() ? " within ?" : deadline);
  }

  private String bracketed(Property property, Ltl formula) {
    List<String> parts =
        formula.operands().stream().map(each -> bracketed(property, each)).toList();
    String text =
        switch (formula.operator()) {
          case ATOM -> TermText.of(term(property, formula.atom()));
          case NOT -> "not " + parts.get(0);
          case ALWAYS -> "[] " + parts.get(0);
          case EVENTUALLY -> "<> " + parts.get(0);
          case AND -> parts.isEmpty() ? "true" : String.join(" and ", parts);
          case OR -> parts.isEmpty() ? "false" : String.join(" or ", parts);
          case IMPLY -> String.join(" imply ", parts);
          case UNTIL -> String.join(" until ", parts);
        };
    return "(" + text + ")";
  }

  /** Lowering turns {@code a imply b} into {@code not a or b}. */
  private static String asImplication(Term term) {
    List<Term> parts = term.parts();
    return term.is(Operator.OR) && parts.get(0).is(Operator.NOT)
        ? TermText.of(parts.get(0).parts().get(0))
            + " imply "
            + TermText.of(Term.or(parts.subList(1, parts.size())))
        : TermText.of(term);
  }

  /** Changed only where it clashes with a declaration. */
  private String processName(Property property, int process) {
    Role role = network.roles().get(property.roles().get(process));
    return role.isUnique()
        ? role.name()
        : observed.computeIfAbsent(property.processes().get(process), identifiers::fresh);
  }

  private String prefix(Property property, int process) {
    return property.processes().isEmpty() ? "" : processName(property, process) + ".";
  }

  private Term term(Property property, Condition condition) {
    return Terms.of(
        condition,
        in ->
            prefixed(
                prefix(property, in.process()),
                membership(in.locations(), property.roles().get(in.process()))),
        clock ->
            prefixed(
                prefix(property, clock.process()),
                roles.get(property.roles().get(clock.process())).role.clockTerm(clock.index())));
  }

  private Term membership(LocationSet set, int role) {
    SummaryNames names = roles.get(role);
    Term definition = network.definition(set);
    boolean onValuesAlone = !(definition instanceof Term.At || definition instanceof Term.Labelled);
    List<Integer> reached = folding.occupied(role);
    Term members =
        folding.membership(
            set,
            role,
            declared ->
                onValuesAlone && declared.equals(reached)
                    ? Term.TRUE
                    : Term.or(
                        names.references(declared).stream()
                            .<Term>map(name -> new Term.At(name, 0, 0))
                            .toList()));
    String name = SummaryNames.unqualified(set.name());
    return definition instanceof Term.Labelled && name.matches("[^\\[ .]+")
        ? new Term.At(names.label(name, TermText.of(members)), 0, 0)
        : members;
  }

  private static Term prefixed(String prefix, Term term) {
    return Terms.rewrite(
        term,
        part -> {
          if (part instanceof Term.At at) {
            return new Term.At(prefix + at.name(), at.first(), at.count());
          }
          return part instanceof Term.Name name
              ? Term.name(name.kind(), name.index(), prefix + name.name())
              : part;
        });
  }
}
