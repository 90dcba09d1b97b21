package org.dtn.lang.validation;

/** Where an expression stands, which decides what it may contain. */
enum Place {
  INTEGER("an integer expression", "It may contain numbers, constants and indices."),
  END_OF_EDGE("an edge", ""),
  INITIAL("'initial'", ""),
  RESET("'reset'", ""),
  INVARIANT("an invariant", "An invariant compares the process's own clocks."),
  GUARD("'when'", "'when' compares the process's own clocks; 'sees' asks where others are."),
  SEES("'sees'", "'sees' joins locations and labels; comparisons belong in 'when'."),
  LABEL("a label", "A label is a condition on locations and other labels."),
  STATE_PROPERTY("'A[]' or 'E<>'", ""),
  PATH_PROPERTY(
      "'A<>', 'E[]' or '-->'",
      "These speak of locations and labels; time enters through 'within'.");

  private final String description;
  private final String rule;

  Place(String description, String rule) {
    this.description = description;
    this.rule = rule;
  }

  /** Explains why something cannot stand here. */
  String refuse(String what) {
    return (what + " cannot be used in " + description + ". " + rule).strip();
  }

  /** Whether this place takes one location or clock, rather than an expression. */
  boolean takesMember() {
    return this == END_OF_EDGE || this == INITIAL || this == RESET;
  }

  boolean allowsClocks() {
    return this == INVARIANT || this == GUARD || this == STATE_PROPERTY;
  }

  boolean allowsLocations() {
    return this == SEES || this == LABEL || this == STATE_PROPERTY || this == PATH_PROPERTY;
  }
}
