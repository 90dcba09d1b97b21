package org.dtn.analysis.model;

import java.util.ArrayList;
import java.util.List;

/** Conditions as alternatives of conjunctions, for the engine and for the exports. */
public final class NormalForm {
  private NormalForm() {}

  /**
   * The disjunctive normal form of a condition on clocks. No comparison in it is {@code !=}. False
   * has no alternative; true has one that is empty.
   */
  public static List<List<Condition.Compare>> of(Condition condition) {
    return expand(condition, true);
  }

  /** The number of alternatives that {@link #of} would give, or {@code cap} if that is less. */
  public static long size(Condition condition, long cap) {
    return size(condition, true, cap);
  }

  private static long size(Condition condition, boolean positive, long cap) {
    if (condition instanceof Condition.Constant constant) {
      return constant.value() == positive ? 1 : 0;
    }
    if (condition instanceof Condition.Not not) {
      return size(not.operand(), !positive, cap);
    }
    if (condition instanceof Condition.Compare compare) {
      return compare.relation() == (positive ? Relation.NE : Relation.EQ) ? 2 : 1;
    }
    if (condition instanceof Condition.In) {
      return 1;
    }
    boolean product = (condition instanceof Condition.And) == positive;
    double size = product ? 1 : 0;
    for (Condition operand : condition.operands()) {
      long part = size(operand, positive, cap);
      size = Math.min((double) cap, product ? size * part : size + part);
    }
    return (long) size;
  }

  private static List<List<Condition.Compare>> expand(Condition condition, boolean positive) {
    if (condition instanceof Condition.Constant constant) {
      return constant.value() == positive ? List.of(List.of()) : List.of();
    }
    if (condition instanceof Condition.Not not) {
      return expand(not.operand(), !positive);
    }
    if (condition instanceof Condition.Compare compare) {
      Relation relation = positive ? compare.relation() : compare.relation().negated();
      return relation == Relation.NE
          ? List.of(List.of(with(compare, Relation.LT)), List.of(with(compare, Relation.GT)))
          : List.of(List.of(with(compare, relation)));
    }
    if ((condition instanceof Condition.And) == positive) {
      return product(condition.operands(), positive);
    }
    List<List<Condition.Compare>> alternatives = new ArrayList<>();
    for (Condition operand : condition.operands()) {
      alternatives.addAll(expand(operand, positive));
    }
    return alternatives;
  }

  private static List<List<Condition.Compare>> product(List<Condition> operands, boolean positive) {
    List<List<Condition.Compare>> product = List.of(new ArrayList<>());
    for (Condition operand : operands) {
      List<List<Condition.Compare>> factor = expand(operand, positive);
      List<List<Condition.Compare>> next = new ArrayList<>();
      for (List<Condition.Compare> left : product) {
        for (List<Condition.Compare> right : factor) {
          // Extending in place keeps a long plain conjunction linear.
          List<Condition.Compare> both = factor.size() == 1 ? left : new ArrayList<>(left);
          both.addAll(right);
          next.add(both);
        }
      }
      product = next;
    }
    return product;
  }

  private static Condition.Compare with(Condition.Compare compare, Relation relation) {
    return new Condition.Compare(compare.left(), compare.right(), relation, compare.value());
  }
}
