package org.dtn.lang.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Fix;
import org.dtn.lang.diagnostics.Problem;
import org.dtn.lang.diagnostics.Problems;
import org.dtn.lang.diagnostics.Spelling;
import org.dtn.lang.diagnostics.Wording;
import org.dtn.lang.dtn.ClockDeclaration;
import org.dtn.lang.dtn.Constant;
import org.dtn.lang.dtn.Declaration;
import org.dtn.lang.dtn.LocationDeclaration;
import org.dtn.lang.dtn.Member;
import org.dtn.lang.dtn.Model;
import org.dtn.lang.dtn.Reference;
import org.dtn.lang.dtn.Symbol;
import org.dtn.lang.scoping.Scopes;

/** Every name is declared. The fixes are a name that was probably meant, and a declaration. */
final class KnownNames implements Validator {
  /** Guessing ends after this many comparisons, which only a huge model with many errors needs. */
  private static final int MOST_CANDIDATES = 500_000;

  private final Model model;
  private final Problems problems;
  private int compared;

  KnownNames(Model model, Problems problems) {
    this.model = model;
    this.problems = problems;
  }

  @Override
  public void checkUse(Use use) {
    if (use.expression() instanceof Reference reference && reference.getSymbol() == null) {
      problems.add(
          isIndexOfSome(reference, use.owner()) ? unshared(reference) : unknown(reference, use));
    }
  }

  private static boolean isIndexOfSome(Reference reference, Declaration owner) {
    return owner instanceof LocationDeclaration declaration
        && declaration.getLocations().stream()
            .map(Member::getFamily)
            .filter(family -> family != null && family.getIndex() != null)
            .anyMatch(family -> family.getIndex().getName().equals(reference.getName()));
  }

  private static Problem unshared(Reference reference) {
    String message =
        "The index "
            + Wording.quote(reference.getName())
            + " is known only in an invariant all of whose locations have it.";
    return Problem.atName(reference, Code.UNKNOWN_NAME, message);
  }

  private Problem unknown(Reference reference, Use use) {
    String name = reference.getName();
    Sort sort = likelySort(use);
    String message =
        "There is no " + describe(sort, use.place()) + " named " + Wording.quote(name) + ".";
    Optional<String> meant = Spelling.closest(name, candidates(reference, sort, use.place()));
    if (meant.isPresent()) {
      message += " Did you mean " + Wording.quote(meant.get()) + "?";
    } else if (name.equals("deadlock")) {
      message += " States in which time is stuck are reported without a property.";
    }
    Problem problem = Problem.atName(reference, Code.UNKNOWN_NAME, message);
    if (meant.isPresent()) {
      problem = problem.replaceBy(meant.get());
    }
    boolean plain = reference.getIndex() == null && !reference.isAll();
    for (String keyword : plain ? declarable(sort, use.place()) : List.<String>of()) {
      problem = problem.with(declare(keyword, name));
    }
    return problem;
  }

  /** A bare name in a condition on clocks is half a comparison. */
  private static Sort likelySort(Use use) {
    if (use.sort() == Sort.CONDITION && !use.place().allowsLocations()) {
      return Sort.TERM;
    }
    return use.sort();
  }

  private static String describe(Sort sort, Place place) {
    return switch (sort) {
      case CONDITION -> "location or label";
      case TERM -> place.allowsClocks() ? "clock or constant" : "constant";
      case INTEGER -> "constant or index";
      case LOCATION -> "location";
      case CLOCK -> "clock";
    };
  }

  private List<String> candidates(Reference reference, Sort sort, Place place) {
    List<String> names = new ArrayList<>();
    List<Symbol> visible = compared < MOST_CANDIDATES ? Scopes.visible(reference) : List.of();
    compared += visible.size();
    for (Symbol symbol : visible) {
      if (Kinds.fits(symbol, sort)) {
        names.add(symbol.getName());
      }
    }
    if (!place.takesMember() && sort != Sort.INTEGER) {
      names.addAll(List.of("true", "false"));
    }
    if (place == Place.STATE_PROPERTY && sort == Sort.TERM) {
      names.add("time");
    }
    return names;
  }

  private static List<String> declarable(Sort sort, Place place) {
    return switch (sort) {
      case CONDITION, LOCATION -> List.of("location");
      case TERM -> place.allowsClocks() ? List.of("clock", "const") : List.of("const");
      case INTEGER -> List.of("const");
      case CLOCK -> List.of("clock");
    };
  }

  private Fix declare(String keyword, String name) {
    boolean constant = keyword.equals("const");
    Class<? extends Declaration> kind =
        constant
            ? Constant.class
            : keyword.equals("clock") ? ClockDeclaration.class : LocationDeclaration.class;
    return NewDeclarations.after(
        model,
        kind,
        problems.lines(),
        "Declare " + (constant ? "constant" : keyword) + " " + Wording.quote(name),
        keyword + " " + name + (constant ? " = 1" : ""));
  }
}
