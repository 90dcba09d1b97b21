package org.dtn.analysis.result;

/** The answer to a property. */
public enum PropertyVerdict {
  HOLDS,
  VIOLATED,
  UNKNOWN
}
