package org.dtn.lang.generator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.dtn.analysis.model.Clock;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Condition.Compare;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.Relation;
import org.dtn.analysis.model.Span;

/**
 * Replaces comparisons of two clocks of a process by integers, for TChecker's algorithms refuse
 * them.
 *
 * <p>A difference changes only when one of its clocks is reset, and is then told by the other
 * clock. So an integer can hold where it lies among its constants: 2j + 1 at the j-th, and even in
 * between.
 */
final class Differences {
  private final Map<List<Integer>, Difference> byClocks = new LinkedHashMap<>();

  /** The clock {@code left} minus the clock {@code right}, and the constants that it meets. */
  record Difference(String name, int left, int right, TreeSet<Long> constants) {
    int place(long value) {
      return 2 * constants.headSet(value).size() + (constants.contains(value) ? 1 : 0);
    }

    int lastPlace() {
      return 2 * constants.size();
    }
  }

  /** Under the guard, the resets of an edge take the named differences to these places. */
  record Case(Condition guard, Map<String, Integer> places) {
    Case and(Case other) {
      Map<String, Integer> both = new LinkedHashMap<>(places);
      both.putAll(other.places);
      return new Case(Condition.and(guard, other.guard), both);
    }
  }

  Differences(Encoding encoding, List<Property> properties) {
    for (Compare each : Comparisons.in(encoding.network, properties).toList()) {
      if (isTracked(each)) {
        Compare compare = ordered(each);
        int left = compare.left().index();
        int right = compare.right().index();
        String name = encoding.clocks.get(left) + "_minus_" + encoding.clocks.get(right);
        byClocks
            .computeIfAbsent(
                List.of(left, right),
                key ->
                    new Difference(encoding.identifiers.fresh(name), left, right, new TreeSet<>()))
            .constants()
            .add(compare.value());
      }
    }
  }

  static boolean isTracked(Compare compare) {
    return compare.left().isLocal()
        && compare.right().isLocal()
        && compare.left().process() == compare.right().process();
  }

  private static Compare ordered(Compare compare) {
    return compare.left().index() <= compare.right().index()
        ? compare
        : new Compare(
            compare.right(), compare.left(), compare.relation().mirrored(), -compare.value());
  }

  Collection<Difference> all() {
    return byClocks.values();
  }

  /** The test of the integer that stands for a tracked comparison. */
  String test(Compare tracked) {
    Compare compare = ordered(tracked);
    Difference difference = byClocks.get(List.of(compare.left().index(), compare.right().index()));
    return difference.name()
        + " "
        + compare.relation().symbol()
        + " "
        + difference.place(compare.value());
  }

  /** The parallel edges that an edge with these resets becomes. */
  List<Case> cases(List<Integer> resets, Span span) {
    List<Case> cases = List.of(new Case(Condition.TRUE, Map.of()));
    for (Difference difference : all()) {
      if (resets.contains(difference.left()) || resets.contains(difference.right())) {
        List<Case> own = cases(difference, resets);
        Alternatives.checkCount((long) cases.size() * own.size(), span);
        cases = cases.stream().flatMap(first -> own.stream().map(first::and)).toList();
      }
    }
    return cases;
  }

  private static List<Case> cases(Difference difference, List<Integer> resets) {
    List<Long> constants = List.copyOf(difference.constants());
    BiFunction<Relation, Integer, Condition> bound =
        (relation, j) ->
            j < 0 || j == constants.size()
                ? Condition.TRUE
                : new Compare(
                    Clock.of(difference.left()),
                    Clock.of(difference.right()),
                    relation,
                    constants.get(j));
    List<Case> cases = new ArrayList<>();
    for (int place = 0; place <= difference.lastPlace(); place++) {
      int j = place / 2;
      Condition after =
          place % 2 == 1
              ? bound.apply(Relation.EQ, j)
              : Condition.and(bound.apply(Relation.GT, j - 1), bound.apply(Relation.LT, j));
      Condition guard = Comparisons.onEntry(after, resets);
      if (!guard.equals(Condition.FALSE)) {
        cases.add(new Case(guard, Map.of(difference.name(), place)));
      }
    }
    return cases;
  }
}
