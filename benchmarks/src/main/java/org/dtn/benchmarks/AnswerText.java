package org.dtn.benchmarks;

import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.OptionalInt;
import java.util.stream.LongStream;
import org.dtn.analysis.result.PropertyVerdict;

/** Spells the answers of all tools alike, so that they can be compared. */
final class AnswerText {
  static final String UNKNOWN = "unknown";
  static final String VALID = "valid";

  private AnswerText() {}

  /** The tools name the locations differently, so their earliest times are compared in sum. */
  static String earliest(LongStream timesOfReachableLocations) {
    LongSummaryStatistics times = timesOfReachableLocations.summaryStatistics();
    return "%d times, sum %d, last %d".formatted(times.getCount(), times.getSum(), times.getMax());
  }

  static String cutoff(int size) {
    return "cutoff " + size;
  }

  /** One property among several, whose run should be small. */
  static String withRun(String verdict, OptionalInt processes) {
    return processes.isPresent() ? verdict + " by " + processes.getAsInt() : verdict;
  }

  static String deadline(long least) {
    return "within " + least;
  }

  static String verdict(PropertyVerdict verdict) {
    return verdict.name().toLowerCase(Locale.ROOT);
  }
}
