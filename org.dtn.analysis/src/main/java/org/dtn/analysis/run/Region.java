package org.dtn.analysis.run;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import org.dtn.analysis.model.Clock;

/**
 * All that comparisons with integers can tell about some values, now or after any delay.
 *
 * @param ranks the order of the fractional parts, with 0 for a whole number
 */
public record Region(List<BigInteger> floors, List<Integer> ranks) {
  public static Region of(List<Rational> values) {
    TreeSet<Rational> fractions = new TreeSet<>(List.of(Rational.ZERO));
    values.forEach(value -> fractions.add(value.fraction()));
    List<Rational> order = List.copyOf(fractions);
    return new Region(
        values.stream().map(Rational::floor).toList(),
        values.stream().map(value -> Collections.binarySearch(order, value.fraction())).toList());
  }

  public static Region of(Configuration configuration, List<Clock> clocks) {
    return of(
        clocks.stream().map(each -> configuration.clock(each.process(), each.index())).toList());
  }
}
