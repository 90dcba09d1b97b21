package org.dtn.lang.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dtn.analysis.model.Clock;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Condition.Compare;
import org.dtn.analysis.model.Edge;
import org.dtn.analysis.model.Location;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.Relation;

/** Rewrites comparisons of clocks. */
final class Comparisons {
  private Comparisons() {}

  /** Turns {@code 0 - x ~ c} round. */
  static Compare clockFirst(Compare compare) {
    return compare.left().equals(Clock.ZERO)
        ? new Compare(compare.right(), Clock.ZERO, compare.relation().mirrored(), -compare.value())
        : compare;
  }

  static boolean isDiagonal(Compare compare) {
    return !compare.left().equals(Clock.ZERO) && !compare.right().equals(Clock.ZERO);
  }

  /** The comparisons in a condition, each with its clock first. */
  static List<Compare> in(Condition condition) {
    List<Compare> found = new ArrayList<>();
    condition.forEachAtom(
        atom -> {
          if (atom instanceof Compare compare) {
            found.add(clockFirst(compare));
          }
        });
    return found;
  }

  /** The comparisons in the invariants and guards of a network, and in these properties. */
  static Stream<Compare> in(Network network, List<Property> properties) {
    return Stream.of(
            network.locations().stream().map(Location::invariant),
            network.edges().stream().map(Edge::guard),
            properties.stream().map(Property::condition))
        .flatMap(conditions -> conditions.flatMap(condition -> in(condition).stream()));
  }

  /** The part of an invariant that waiting can break. */
  static List<Compare> upperBounds(Condition invariant) {
    List<Compare> bounds = new ArrayList<>();
    for (Compare compare : in(invariant)) {
      if (!isDiagonal(compare) && compare.relation().test(-1)) {
        bounds.add(compare);
      } else if (!isDiagonal(compare) && compare.relation() == Relation.EQ) {
        bounds.add(new Compare(compare.left(), Clock.ZERO, Relation.LE, compare.value()));
      }
    }
    return bounds;
  }

  /** What must hold before these resets, for the rest of the invariant to hold after them. */
  static Condition onEntry(Condition invariant, List<Integer> resets) {
    UnaryOperator<Clock> after = clock -> resets.contains(clock.index()) ? Clock.ZERO : clock;
    return invariant.mapAtoms(
        atom -> {
          Compare compare = clockFirst((Compare) atom);
          if (!isDiagonal(compare) && compare.relation().test(-1)) {
            return Condition.TRUE;
          }
          Clock left = after.apply(compare.left());
          Clock right = after.apply(compare.right());
          return left.equals(right)
              ? Condition.of(compare.relation().test(Long.compare(0, compare.value())))
              : decided(clockFirst(new Compare(left, right, compare.relation(), compare.value())));
        });
  }

  /** A constant where the comparison is settled by the clock never being negative. */
  private static Condition decided(Compare compare) {
    Relation relation = compare.relation();
    boolean settled =
        compare.value() < 0 || (compare.value() == 0 && relation.test(0) == relation.test(1));
    return settled && !isDiagonal(compare) ? Condition.of(relation.test(1)) : compare;
  }
}
