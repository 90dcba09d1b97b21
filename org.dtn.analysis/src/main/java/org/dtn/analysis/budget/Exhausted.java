package org.dtn.analysis.budget;

/** Ends a search that has run out of something. It never leaves the analysis. */
public final class Exhausted extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The reason is a clause for the user, such as "the time limit of 5 s ran out". */
  public Exhausted(String reason) {
    super(reason, null, false, false);
  }

  public static Exhausted memory() {
    return new Exhausted("the memory limit was reached");
  }
}
