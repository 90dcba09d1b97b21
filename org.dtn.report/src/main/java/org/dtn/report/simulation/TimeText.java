package org.dtn.report.simulation;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import org.dtn.analysis.run.Rational;

/** Reads a time as a person types it. */
public final class TimeText {
  private TimeText() {}

  /** Such as {@code 6}, {@code 2.5} or {@code 5/2}. */
  public static Optional<Rational> parse(String text) {
    if (text.matches("[0-9]{0,18}\\.[0-9]{1,18}")) {
      BigDecimal decimal = new BigDecimal(text);
      return Optional.of(Rational.of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale())));
    }
    return text.matches("[0-9]{1,18}(/[0-9]{1,18})?") ? Rational.parse(text) : Optional.empty();
  }

  /** The end of a sentence on a text that is none. */
  public static String whyNot(String text) {
    return "needs a time such as 6, 2.5 or 5/2, not '" + text + "'";
  }
}
