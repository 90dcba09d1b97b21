package org.dtn.analysis.model;

import java.util.List;
import java.util.OptionalLong;

/**
 * A question about some observed processes.
 *
 * @param processes the names in parentheses; empty for one unnamed process
 * @param trigger the left side of {@code -->}; true in the other forms
 * @param condition the right side of {@code -->}, or the operand of the other forms
 * @param within the deadline of {@code A<>} or {@code -->}
 * @param text the formula as the user wrote it
 * @param span the property's name in the source
 */
public record Property(
    String name,
    List<String> processes,
    Kind kind,
    Condition trigger,
    Condition condition,
    OptionalLong within,
    String text,
    Span span) {
  public Property {
    processes = List.copyOf(processes);
  }

  /** The temporal operator. */
  public enum Kind {
    /** {@code A[]}. */
    ALWAYS,
    /** {@code E<>}. */
    POSSIBLY,
    /** {@code A<>}. */
    EVENTUALLY,
    /** {@code E[]}. */
    POSSIBLY_ALWAYS,
    /** {@code -->}. */
    LEADS_TO
  }

  /** The number of observed processes, at least 1. */
  public int observed() {
    return Math.max(1, processes.size());
  }

  /** Whether a run shows that the property holds, rather than that it is violated. */
  public boolean isExistential() {
    return kind == Kind.POSSIBLY || kind == Kind.POSSIBLY_ALWAYS;
  }

  /** Whether the runs in question are infinite and time-divergent. */
  public boolean isLiveness() {
    return kind != Kind.ALWAYS && kind != Kind.POSSIBLY && within.isEmpty();
  }
}
