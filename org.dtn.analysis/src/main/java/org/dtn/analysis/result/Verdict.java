package org.dtn.analysis.result;

/** The answer to a property. */
public enum Verdict {
  HOLDS,
  VIOLATED,
  UNKNOWN
}
