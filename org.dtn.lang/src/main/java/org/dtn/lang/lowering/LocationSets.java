package org.dtn.lang.lowering;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.LocationSet;
import org.dtn.lang.dtn.Label;
import org.dtn.lang.dtn.LocationSymbol;
import org.dtn.lang.dtn.Reference;
import org.dtn.lang.dtn.Symbol;

/** The sets that locations, families and labels stand for, one instance of each. */
final class LocationSets {
  private final Members locations;
  private final Effort effort;
  private final Map<Symbol, LocationSet> named = new HashMap<>();
  private final LocationSet[] singles;

  LocationSets(Members locations, Effort effort) {
    this.locations = locations;
    this.effort = effort;
    this.singles = new LocationSet[locations.count()];
  }

  LocationSet of(Reference reference) {
    Symbol symbol = reference.getSymbol();
    if (symbol instanceof LocationSymbol location && !reference.isAll()) {
      int number = locations.one(reference);
      if (singles[number] == null) {
        long index = locations.bounds(location).from() + number - locations.first(location);
        singles[number] = LocationSet.of(Members.name(location, index), number);
      }
      return singles[number];
    }
    if (symbol instanceof LocationSymbol && !named.containsKey(symbol)) {
      named.put(symbol, LocationSet.of(symbol.getName() + "[*]", locations.all(reference)));
    }
    if (!named.containsKey(symbol)) {
      throw Rejection.inherited();
    }
    return named.get(symbol);
  }

  /** Gives a label the locations that satisfy its condition. */
  void define(Label label, Condition condition) {
    named.put(label, LocationSet.of(label.getName(), members(condition, label)));
  }

  /** Ascending and distinct. The work follows the sizes of the sets, not that of the model. */
  private int[] members(Condition condition, Label label) {
    int[] members;
    if (condition instanceof Condition.In in) {
      members = in.locations().stream().toArray();
    } else if (condition instanceof Condition.Or or) {
      IntStream.Builder all = IntStream.builder();
      or.operands().forEach(operand -> Arrays.stream(members(operand, label)).forEach(all));
      members = LocationSet.of("", all.build().toArray()).stream().toArray();
    } else if (condition instanceof Condition.And and) {
      members = intersection(and.operands(), label);
    } else if (condition instanceof Condition.Not not) {
      members = filter(members(Condition.TRUE, label), members(not.operand(), label), false);
    } else {
      members = IntStream.range(0, condition.equals(Condition.TRUE) ? singles.length : 0).toArray();
    }
    effort.spend((long) Effort.MEMBER * members.length, label);
    return members;
  }

  private int[] intersection(List<Condition> operands, Label label) {
    int[] members = members(operands.get(0), label);
    for (Condition operand : operands.subList(1, operands.size())) {
      effort.spend(members.length, label);
      members =
          operand instanceof Condition.Not not
              ? filter(members, members(not.operand(), label), false)
              : filter(members, members(operand, label), true);
    }
    return members;
  }

  private static int[] filter(int[] members, int[] others, boolean inOthers) {
    return Arrays.stream(members)
        .filter(member -> (Arrays.binarySearch(others, member) >= 0) == inOthers)
        .toArray();
  }
}
