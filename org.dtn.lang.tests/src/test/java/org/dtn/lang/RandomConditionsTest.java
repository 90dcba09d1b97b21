package org.dtn.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Edge;
import org.junit.jupiter.api.Test;

/** Writes random conditions together with their truth, and compares that with what is lowered. */
class RandomConditionsTest {
  private static final String[] LOCATIONS = {"a", "b", "f[0]", "f[1]", "f[2]"};

  /** A condition, how tightly its outermost operator binds, and its truth in state 0, 1, ... */
  private record Sample(String text, int binding, IntPredicate truth) {
    String within(int outer) {
      return binding > outer ? text : "(" + text + ")";
    }
  }

  private final Random random = new Random(20);

  @Test
  void guardsHoldForTheSameClockValues() {
    for (int round = 0; round < 1000; round++) {
      Sample sample = condition(3, this::comparison);
      List<Edge> edges = Models.network("a -> b when " + sample.text()).edges();
      Condition guard = edges.isEmpty() ? Condition.FALSE : edges.get(0).guard();
      for (int state = 0; state < 64; state++) {
        int values = state;
        assertEquals(
            sample.truth().test(state),
            guard.evaluate(atom -> holds((Condition.Compare) atom, values)),
            sample.text());
      }
    }
  }

  @Test
  void labelsHoldInTheSameLocations() {
    for (int round = 0; round < 1000; round++) {
      Sample sample = condition(3, this::location);
      Condition sees =
          Models.network("a -> b sees l label l = " + sample.text()).edges().get(0).sees();
      for (int state = 0; state < LOCATIONS.length; state++) {
        int location = state;
        assertEquals(
            sample.truth().test(state),
            sees.evaluate(atom -> ((Condition.In) atom).locations().contains(location)),
            sample.text());
      }
    }
  }

  /** In a state, clocks count half units: x has the three low bits and y the next three. */
  private static int halves(int clock, int state) {
    return clock < 0 ? 0 : (state >> (3 * clock)) & 7;
  }

  private static boolean holds(Condition.Compare compare, int state) {
    int difference = halves(compare.left().index(), state) - halves(compare.right().index(), state);
    return compare.relation().test(Long.compare(difference, 2 * compare.value()));
  }

  private Sample condition(int depth, Supplier<Sample> atom) {
    int choice = depth == 0 ? 0 : random.nextInt(6);
    if (choice == 0) {
      return atom.get();
    }
    Sample left = condition(depth - 1, atom);
    Sample right = condition(depth - 1, atom);
    return switch (choice) {
      case 1 -> new Sample(pick("not ", "!") + left.within(3), 4, left.truth().negate());
      case 2 ->
          new Sample(
              left.within(1) + " imply " + right.within(0),
              1,
              left.truth().negate().or(right.truth()));
      case 3 ->
          new Sample(
              left.within(1) + pick(" or ", "||") + right.within(1),
              2,
              left.truth().or(right.truth()));
      default ->
          new Sample(
              left.within(2) + pick(" and ", "&&") + right.within(2),
              3,
              left.truth().and(right.truth()));
    };
  }

  private Sample location() {
    int choice = random.nextInt(LOCATIONS.length + 3);
    return switch (choice) {
      case 5 -> new Sample("f[*]", 5, state -> state >= 2);
      case 6 -> new Sample("true", 5, state -> true);
      case 7 -> new Sample("false", 5, state -> false);
      default -> new Sample(LOCATIONS[choice], 5, state -> state == choice);
    };
  }

  /** {@code ±x ∓ y + c ~ 0}, each clock optional and each term on a side of its own choosing. */
  private Sample comparison() {
    int sign = random.nextBoolean() ? 1 : -1;
    int ofX = random.nextInt(4) == 0 ? 0 : sign;
    int ofY = random.nextBoolean() ? 0 : -sign;
    int constant = random.nextInt(7) - 3;
    StringBuilder left = new StringBuilder("0");
    StringBuilder right = new StringBuilder("K - 2");
    place("x", ofX, left, right);
    place(String.valueOf(constant), 1, left, right);
    place("y", ofY, left, right);
    String operator = pick("<", "<=", "==", "!=", ">=", ">");
    return new Sample(
        left + " " + operator + " " + right,
        5,
        state -> {
          int sum = ofX * halves(0, state) + ofY * halves(1, state) + 2 * constant;
          return operator.equals("!=")
              ? sum != 0
              : operator.contains(sum < 0 ? "<" : sum > 0 ? ">" : "=");
        });
  }

  private void place(String term, int sign, StringBuilder left, StringBuilder right) {
    if (sign != 0) {
      boolean onLeft = random.nextBoolean();
      boolean added = onLeft == (sign > 0);
      String pattern = added ? pick(" + %s", " - (0 - %s)") : pick(" - %s", " + -(%s)");
      (onLeft ? left : right).append(pattern.formatted(term));
    }
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
