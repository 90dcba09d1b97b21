package org.dtn.api;

/** The answer to a property. */
public enum Verdict {
  HOLDS,
  VIOLATED,
  /** Not decided; {@link Result#reason()} says why. */
  UNKNOWN
}
