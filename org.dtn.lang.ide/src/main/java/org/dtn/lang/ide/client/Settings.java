package org.dtn.lang.ide.client;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Duration;
import java.util.Optional;

/**
 * The user's settings.
 *
 * @param timeout for each property and each other analysis
 * @param delay between an edit and the start of the analysis
 */
public record Settings(Duration timeout, Duration delay) {
  public static final Settings DEFAULT =
      new Settings(Duration.ofSeconds(10), Duration.ofMillis(100));

  private static final Duration LONGEST = Duration.ofDays(365);

  /** Reads the section {@code dtn}. What is missing there, or makes no sense, stays as it was. */
  public static Settings from(Object section, Settings before) {
    return new Settings(
        number(section, "timeout").filter(n -> n > 0).map(Settings::seconds).orElse(before.timeout),
        number(section, "delay")
            .filter(n -> n >= 0)
            .map(n -> seconds(n / 1000))
            .orElse(before.delay));
  }

  /** Whole milliseconds, and few enough to count in nanoseconds. */
  public static Duration seconds(double seconds) {
    return Duration.ofMillis(Math.min((long) Math.ceil(seconds * 1000), LONGEST.toMillis()));
  }

  private static Optional<Double> number(Object section, String name) {
    return section instanceof JsonObject dtn
            && dtn.get("analysis") instanceof JsonObject analysis
            && analysis.get(name) instanceof JsonPrimitive value
            && value.isNumber()
        ? Optional.of(value.getAsDouble())
        : Optional.empty();
  }
}
