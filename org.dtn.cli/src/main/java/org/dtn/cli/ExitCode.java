package org.dtn.cli;

import org.dtn.analysis.result.PropertyVerdict;

/** How a command ends. Where several apply, the one declared last wins. */
enum ExitCode {
  SUCCESS(0),
  UNKNOWN(3),
  VIOLATED(1),
  BAD_INPUT(2),
  INTERNAL_ERROR(4),
  /** What a shell reports for a command that a closed pipe has ended. */
  CLOSED_PIPE(141);

  private final int number;

  ExitCode(int number) {
    this.number = number;
  }

  static ExitCode of(PropertyVerdict verdict) {
    return switch (verdict) {
      case HOLDS -> SUCCESS;
      case VIOLATED -> VIOLATED;
      case UNKNOWN -> UNKNOWN;
    };
  }

  static ExitCode unknownUnless(boolean known) {
    return known ? SUCCESS : UNKNOWN;
  }

  ExitCode and(ExitCode other) {
    return compareTo(other) >= 0 ? this : other;
  }

  int number() {
    return number;
  }
}
