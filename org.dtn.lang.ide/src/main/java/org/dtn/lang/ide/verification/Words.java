package org.dtn.lang.ide.verification;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.result.Cutoff;
import org.dtn.analysis.result.Earliest;
import org.dtn.analysis.result.Finding;
import org.dtn.analysis.result.Guard;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.Verdict;

/** Results in words, the same in diagnostics, hovers and messages. */
public final class Words {
  private static final int MOST_NAMES = 4;

  private Words() {}

  public static String of(Verdict verdict) {
    return verdict.name().toLowerCase(Locale.ROOT);
  }

  public static String verdict(PropertyResult result) {
    String is = result.verdict() == Verdict.HOLDS ? " " : " is ";
    return "Property "
        + result.property().name()
        + is
        + of(result.verdict())
        + " ("
        + result.reason()
        + ").";
  }

  /** What the run of a verdict is called. */
  public static String runName(PropertyResult result) {
    return result.verdict() == Verdict.HOLDS ? "witness" : "counterexample";
  }

  public static String cutoff(Network network, Cutoff cutoff) {
    String start =
        cutoff.size().isPresent()
            ? "The cutoff of " + network.name() + " is " + cutoff.size().getAsInt()
            : "No cutoff of " + network.name() + " was found";
    return start + ": " + stop(cutoff.reason());
  }

  /**
   * Such as {@code t ≥ 4}, {@code t > 4} or {@code never}; a mere lower bound has a question mark.
   */
  public static String earliest(Earliest earliest) {
    if (earliest.time().isEmpty()) {
      return "never";
    }
    return (earliest.strict() ? "t > " : "t ≥ ")
        + earliest.time().getAsLong()
        + (earliest.exact() ? "" : "?");
  }

  public static String status(Guard guard) {
    return switch (guard.status()) {
      case PERSISTENT -> "persistent";
      case FLOODED -> "flooded with width " + guard.width().orElseThrow();
      case UNREACHABLE -> "unreachable";
      case GAPS -> "empty at times";
      case UNKNOWN -> "not shown to be flooded";
    };
  }

  /** Such as {@code a, b and c}, or {@code a, b, c and 97 more}. */
  public static String locations(Network network, List<Integer> locations) {
    int named = locations.size() > MOST_NAMES ? MOST_NAMES - 1 : locations.size() - 1;
    String last =
        locations.size() > MOST_NAMES
            ? (locations.size() - named) + " more"
            : network.locationName(locations.get(named));
    String others =
        locations.stream()
            .limit(named)
            .map(network::locationName)
            .collect(Collectors.joining(", "));
    return named == 0 ? last : others + " and " + last;
  }

  public static String seconds(Duration time) {
    return java.math.BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString()
        + " s";
  }

  public static String finding(Finding finding) {
    String message = finding.message();
    return stop(message.substring(0, 1).toUpperCase(Locale.ROOT) + message.substring(1));
  }

  /** Ends the text with a full stop. Its first letter stays, as it may belong to a name. */
  public static String stop(String text) {
    return text.isEmpty() || text.endsWith(".") ? text : text + ".";
  }
}
