package org.dtn.lang.validation;

/** What an expression must be at its position. */
enum Sort {
  CONDITION,
  /** A side of a comparison: clocks and integers. */
  TERM,
  INTEGER,
  LOCATION,
  CLOCK
}
