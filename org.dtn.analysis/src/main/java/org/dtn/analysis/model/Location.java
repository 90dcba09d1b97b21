package org.dtn.analysis.model;

/**
 * A location after expansion.
 *
 * @param name such as {@code idle} or {@code high[0]}
 * @param span its name in the declaration, which the members of a family share
 * @param invariantSpan {@link Span#NONE} without an invariant
 */
public record Location(String name, Condition invariant, Span span, Span invariantSpan) {
  public static Location of(String name, Condition invariant) {
    return new Location(name, invariant, Span.NONE, Span.NONE);
  }

  /** The name without its index. */
  public String family() {
    int bracket = name.indexOf('[');
    return bracket < 0 ? name : name.substring(0, bracket);
  }

  /** Whether the invariant puts no upper bound on a clock, so that a process may stay for ever. */
  public boolean isPersistent() {
    return invariant.evaluate(atom -> !boundsFromAbove((Condition.Compare) atom))
        || invariant.equals(Condition.FALSE);
  }

  private static boolean boundsFromAbove(Condition.Compare compare) {
    if (compare.left().isLocal() == compare.right().isLocal()) {
      return false;
    }
    Relation relation =
        compare.left().isLocal() ? compare.relation() : compare.relation().mirrored();
    return relation == Relation.LT || relation == Relation.LE || relation == Relation.EQ;
  }
}
