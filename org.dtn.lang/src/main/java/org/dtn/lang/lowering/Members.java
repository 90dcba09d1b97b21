package org.dtn.lang.lowering;

import java.util.HashMap;
import java.util.Map;
import org.dtn.lang.Limits;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Problem;
import org.dtn.lang.diagnostics.Refusal;
import org.dtn.lang.diagnostics.Wording;
import org.dtn.lang.dtn.Family;
import org.dtn.lang.dtn.Member;
import org.dtn.lang.dtn.Reference;
import org.dtn.lang.dtn.Symbol;

/** Numbers the clocks, or the locations, of a model, the members of a family in a row. */
final class Members {
  private record Block(int first, Bounds bounds) {}

  private final Integers integers;
  private final String kind;
  private final int limit;
  private final Code limitCode;
  private final Map<Symbol, Block> blocks = new HashMap<>();
  private int count;

  private Members(Integers integers, String kind, int limit, Code limitCode) {
    this.integers = integers;
    this.kind = kind;
    this.limit = limit;
    this.limitCode = limitCode;
  }

  static Members clocks(Integers integers) {
    return new Members(integers, "clocks", Limits.CLOCKS, Code.LIMIT_CLOCKS);
  }

  static Members locations(Integers integers) {
    return new Members(integers, "locations", Limits.LOCATIONS, Code.LIMIT_LOCATIONS);
  }

  /** Reserves the numbers, without expanding anything. */
  void declare(Member member) {
    Family family = member.getFamily();
    Bounds bounds = family == null ? new Bounds(0, 0) : integers.bounds(family.getRange());
    if (count + bounds.size() > limit) {
      String message =
          "With this the model has "
              + Wording.number(count + bounds.size())
              + " "
              + kind
              + ", more than the limit of "
              + Wording.number(limit)
              + ".";
      throw new Refusal(Problem.at(member, limitCode, message));
    }
    blocks.put(member, new Block(count, bounds));
    count += (int) bounds.size();
  }

  int count() {
    return count;
  }

  /** The indices of a family; a single member has the index 0. */
  Bounds bounds(Symbol member) {
    return block(member).bounds();
  }

  /** The number of the first member of a family. */
  int first(Symbol member) {
    return block(member).first();
  }

  private Block block(Symbol member) {
    Block block = blocks.get(member);
    if (block == null) {
      throw Rejection.inherited();
    }
    return block;
  }

  /** Such as {@code idle} or {@code high[0]}. */
  static String name(Member member, long index) {
    return member.getFamily() == null ? member.getName() : member.getName() + "[" + index + "]";
  }

  /** The number of the one member that a reference without {@code [*]} stands for. */
  int one(Reference reference) {
    Block block = block(reference.getSymbol());
    if (reference.getIndex() == null) {
      return block.first();
    }
    long index = integers.value(reference.getIndex());
    Bounds bounds = block.bounds();
    if (!bounds.contains(index)) {
      throw integers.reject(
          reference.getIndex(),
          Code.INDEX_OUT_OF_RANGE,
          "The index " + index + " is out of range",
          Wording.quote(reference.getName())
              + (bounds.size() == 0 ? " has no members: its range is " : " has the indices ")
              + bounds.from()
              + ".."
              + bounds.to()
              + ".");
    }
    return block.first() + (int) (index - bounds.from());
  }

  /** The numbers of all the members that a reference stands for, ascending. */
  int[] all(Reference reference) {
    if (!reference.isAll()) {
      return new int[] {one(reference)};
    }
    Block block = block(reference.getSymbol());
    int[] numbers = new int[(int) block.bounds().size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = block.first() + i;
    }
    return numbers;
  }
}
