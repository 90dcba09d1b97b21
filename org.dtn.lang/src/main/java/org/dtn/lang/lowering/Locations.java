package org.dtn.lang.lowering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Location;
import org.dtn.analysis.model.Span;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Problem;
import org.dtn.lang.diagnostics.Wording;
import org.dtn.lang.dtn.Expression;
import org.dtn.lang.dtn.Index;
import org.dtn.lang.dtn.InitialDeclaration;
import org.dtn.lang.dtn.LocationDeclaration;
import org.dtn.lang.dtn.LocationSymbol;
import org.dtn.lang.dtn.Reference;
import org.dtn.lang.scoping.Scopes;

/** Expands the families of locations, and finds the initial ones. */
final class Locations {
  private final Context context;
  private final List<Location> locations = new ArrayList<>();

  Locations(Context context) {
    this.context = context;
  }

  List<Location> all() {
    return locations;
  }

  void expand(LocationDeclaration declaration) {
    Expression invariant = declaration.getInvariant();
    Span invariantSpan = invariant == null ? Span.NONE : context.span(invariant);
    Index index = Scopes.sharedIndex(declaration);
    Condition common = index == null ? context.conditions().lower(invariant) : null;
    for (LocationSymbol symbol : declaration.getLocations()) {
      Bounds bounds = context.locations().bounds(symbol);
      Span span = context.nameSpan(symbol);
      // A long name is repeated in every member.
      context.effort().spend(bounds.size() * symbol.getName().length(), symbol);
      List<Condition> invariants = new ArrayList<>();
      if (index == null) {
        invariants.addAll(Collections.nCopies((int) bounds.size(), common));
      } else {
        context
            .integers()
            .forEach(index, bounds, () -> invariants.add(context.conditions().lower(invariant)));
      }
      for (int i = 0; i < invariants.size(); i++) {
        String name = Members.name(symbol, bounds.from() + i);
        if (invariants.get(i) instanceof Condition.And and) {
          context.effort().spend(and.operands().size(), invariant);
        }
        locations.add(new Location(name, invariants.get(i), span, invariantSpan));
      }
    }
  }

  /** The initial locations, once all locations are expanded. */
  List<Integer> initial(List<InitialDeclaration> declarations) {
    Set<Integer> initial = new LinkedHashSet<>();
    for (InitialDeclaration declaration : declarations) {
      for (Reference reference : declaration.getLocations()) {
        context.attempt(() -> addInitial(reference, initial));
      }
    }
    if (initial.isEmpty() && !context.problems().hasErrors()) {
      String message = "The model has no initial location, since this family has no members.";
      context.problems().add(Problem.at(declarations.get(0), Code.MISSING_INITIAL, message));
    }
    return List.copyOf(initial);
  }

  private void addInitial(Reference reference, Set<Integer> initial) {
    int[] numbers = context.locations().all(reference);
    context.effort().spend(numbers.length, reference);
    for (int number : numbers) {
      Location location = locations.get(number);
      if (initial.add(number) && !location.invariant().evaluate(Locations::holdsAtZero)) {
        String message =
            "A process cannot start in "
                + Wording.quote(location.name())
                + ": its invariant, on line "
                + location.invariantSpan().line()
                + ", does not hold while all clocks are 0.";
        throw new Rejection(Problem.at(reference, Code.INITIAL_INVARIANT, message));
      }
    }
  }

  private static boolean holdsAtZero(Condition atom) {
    Condition.Compare compare = (Condition.Compare) atom;
    return compare.relation().test(-Long.signum(compare.value()));
  }
}
