package org.dtn.analysis.model;

/** How a clock, or a difference of clocks, compares with a constant. */
public enum Relation {
  LT("<"),
  LE("<="),
  EQ("=="),
  NE("!="),
  GE(">="),
  GT(">");

  private final String symbol;

  Relation(String symbol) {
    this.symbol = symbol;
  }

  public String symbol() {
    return symbol;
  }

  /** Whether the relation holds, given the sign of left minus right. */
  public boolean test(int sign) {
    return switch (this) {
      case LT -> sign < 0;
      case LE -> sign <= 0;
      case EQ -> sign == 0;
      case NE -> sign != 0;
      case GE -> sign >= 0;
      case GT -> sign > 0;
    };
  }

  /** The relation that holds exactly when this one does not. */
  public Relation negated() {
    return switch (this) {
      case LT -> GE;
      case LE -> GT;
      case EQ -> NE;
      case NE -> EQ;
      case GE -> LT;
      case GT -> LE;
    };
  }

  /** The relation with its two sides swapped. */
  public Relation mirrored() {
    return switch (this) {
      case LT -> GT;
      case LE -> GE;
      case GE -> LE;
      case GT -> LT;
      case EQ, NE -> this;
    };
  }
}
