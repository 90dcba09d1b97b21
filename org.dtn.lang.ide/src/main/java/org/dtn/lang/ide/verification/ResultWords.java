package org.dtn.lang.ide.verification;

import java.util.List;
import java.util.Locale;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.result.Cutoff;
import org.dtn.analysis.result.Deadline;
import org.dtn.analysis.result.Earliest;
import org.dtn.analysis.result.Finding;
import org.dtn.analysis.result.Guard;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.PropertyVerdict;
import org.dtn.report.story.Words;

/** Results in words, the same in diagnostics, hovers and messages. */
public final class ResultWords {
  private static final int MOST_NAMES = 4;

  private ResultWords() {}

  public static String of(PropertyVerdict verdict) {
    return verdict.name().toLowerCase(Locale.ROOT);
  }

  /** What this many properties do, as in {@code hold} or {@code is violated}. */
  public static String predicate(PropertyVerdict verdict, int properties) {
    if (verdict == PropertyVerdict.HOLDS) {
      return properties == 1 ? "holds" : "hold";
    }
    return (properties == 1 ? "is " : "are ") + of(verdict);
  }

  public static String verdict(PropertyResult result) {
    return "Property "
        + result.property().name()
        + " "
        + predicate(result.verdict(), 1)
        + " ("
        + result.reason()
        + ").";
  }

  /** Such as {@code " within 401, and no sooner"}; nothing where no deadline is proved. */
  public static String within(Deadline deadline) {
    return deadline.proved().isEmpty() ? "" : " " + deadline.text();
  }

  /** What the run of a verdict is called. */
  public static String runName(PropertyResult result) {
    if (result.verdict() == PropertyVerdict.VIOLATED) {
      return "counterexample";
    }
    return result.deadline().isPresent() ? "slowest run" : "witness";
  }

  public static String cutoff(Network network, Cutoff cutoff) {
    String start =
        cutoff.size().isPresent()
            ? "The cutoff of " + network.name() + " is " + cutoff.size().getAsInt()
            : "No cutoff of " + network.name() + " was found";
    return start + ": " + Words.sentence(cutoff.reason());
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
  public static String list(List<String> names) {
    int named = names.size() > MOST_NAMES ? MOST_NAMES - 1 : names.size() - 1;
    String last = names.size() > MOST_NAMES ? (names.size() - named) + " more" : names.get(named);
    return named == 0 ? last : String.join(", ", names.subList(0, named)) + " and " + last;
  }

  public static String finding(Finding finding) {
    String message = finding.message();
    return Words.sentence(message.substring(0, 1).toUpperCase(Locale.ROOT) + message.substring(1));
  }
}
