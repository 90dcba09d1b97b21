package org.dtn.lang.lowering;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.DeclaredLocation;
import org.dtn.analysis.model.Location;
import org.dtn.analysis.model.Term;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Problem;
import org.dtn.lang.diagnostics.Wording;
import org.dtn.lang.dtn.Element;
import org.dtn.lang.dtn.Expression;
import org.dtn.lang.dtn.Index;
import org.dtn.lang.dtn.InitialDeclaration;
import org.dtn.lang.dtn.LocationDeclaration;
import org.dtn.lang.dtn.LocationSymbol;
import org.dtn.lang.dtn.Model;
import org.dtn.lang.dtn.Namespace;
import org.dtn.lang.dtn.Reference;
import org.dtn.lang.scoping.Scopes;

/** The declared locations of one role, with their invariants and the initial ones. */
final class Locations {
  private final Context context;
  private final Namespace block;
  private final List<DeclaredLocation> declared;
  private final List<Term> invariants;
  private final List<Element> sources;

  Locations(Namespace block, List<DeclaredLocation> declared, Context context) {
    this.context = context;
    this.block = block;
    this.declared = declared;
    this.invariants = new ArrayList<>(declared.size());
    this.sources = new ArrayList<>(declared.size());
    context
        .scopes()
        .all(block, LocationDeclaration.class)
        .forEach(each -> context.attempt(() -> expand(each)));
  }

  /** Whether every invariant could be made. */
  boolean isComplete() {
    return invariants.size() == declared.size();
  }

  List<DeclaredLocation> declared() {
    return declared;
  }

  List<Term> invariants() {
    return invariants;
  }

  /** The place of a declared location among those of the role. */
  int position(int location) {
    return location - declared.get(0).index();
  }

  private void expand(LocationDeclaration declaration) {
    Expression invariant = declaration.getInvariant();
    Index index = Scopes.sharedIndex(declaration);
    Term common = index == null ? context.terms().of(invariant) : null;
    for (LocationSymbol symbol : declaration.getLocations()) {
      context
          .indices()
          .forEach(
              index,
              context.members().of(symbol).bounds(),
              () -> {
                Term term = index == null ? common : context.terms().of(invariant);
                if (term.is(Term.Operator.AND)) {
                  context.effort().spend(term.parts().size(), invariant);
                }
                invariants.add(term);
                sources.add(invariant == null ? symbol : invariant);
              });
    }
  }

  /** The invariant of the location at a position, for some values. */
  Condition invariant(int position, long[] values) {
    return new Evaluation(context, sources.get(position), new OwnValues(values), values.length > 0)
        .condition(invariants.get(position));
  }

  /** The locations of a role without variables. */
  List<Location> withoutValues() {
    List<Location> locations = new ArrayList<>(declared.size());
    long[] none = {};
    Condition invariant = null;
    for (int i = 0; i < declared.size(); i++) {
      if (i == 0 || !invariants.get(i).equals(invariants.get(i - 1))) {
        invariant = invariant(i, none);
      }
      locations.add(new Location(declared.get(i), invariant, List.of()));
    }
    return locations;
  }

  /** The declared locations in which a process starts, with these values. */
  List<Integer> initial(long[] values) {
    Set<Integer> initial = new LinkedHashSet<>();
    List<InitialDeclaration> declarations = context.scopes().all(block, InitialDeclaration.class);
    for (InitialDeclaration declaration : declarations) {
      for (Reference reference : declaration.getLocations()) {
        context.attempt(() -> addInitial(reference, values, initial));
      }
    }
    if (initial.isEmpty() && !context.problems().hasErrors()) {
      String message =
          "The "
              + (block instanceof Model ? "model" : "role")
              + " has no initial location, since this family has no members.";
      context.problems().add(Problem.at(declarations.get(0), Code.MISSING_INITIAL, message));
    }
    return List.copyOf(initial);
  }

  private void addInitial(Reference reference, long[] values, Set<Integer> initial) {
    Term.At at = (Term.At) context.terms().member(reference);
    context.effort().spend(at.count(), reference);
    for (int number = at.first(); at.contains(number); number++) {
      if (!initial.contains(number)
          && !invariant(position(number), values).evaluate(Locations::holdsAtZero)) {
        DeclaredLocation location = declared.get(position(number));
        String message =
            "A process cannot start in "
                + Wording.quote(location.name())
                + ": its invariant"
                + (location.invariantSpan().line() > 0
                    ? ", on line " + location.invariantSpan().line() + ","
                    : "")
                + " does not hold while all clocks are 0"
                + (values.length == 0 ? "." : " and the variables have their first values.");
        throw new Rejection(Problem.at(reference, Code.INITIAL_INVARIANT, message));
      }
      initial.add(number);
    }
  }

  private static boolean holdsAtZero(Condition atom) {
    Condition.Compare compare = (Condition.Compare) atom;
    return compare.relation().test(-Long.signum(compare.value()));
  }
}
