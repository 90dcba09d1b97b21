package org.dtn.lang.generator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.dtn.analysis.model.Relation;
import org.dtn.analysis.model.Role;
import org.dtn.analysis.model.Term;

/** Describes some of the values that a process can have in a location, in few words. */
final class Valuations {
  private final Role role;
  private final Set<List<Long>> chosen;
  private final Collection<List<Long>> possible;

  private Valuations(Role role, Set<List<Long>> chosen, Collection<List<Long>> possible) {
    this.role = role;
    this.chosen = chosen;
    this.possible = possible;
  }

  /** A condition that, among the possible values, holds for exactly the chosen ones. */
  static Term describe(Role role, Collection<List<Long>> chosen, Collection<List<Long>> possible) {
    Set<List<Long>> distinct = new HashSet<>(chosen);
    if (distinct.isEmpty() || distinct.size() == possible.size()) {
      return Term.of(!distinct.isEmpty());
    }
    return new Valuations(role, distinct, possible).describe();
  }

  private Term describe() {
    List<Integer> needed = IntStream.range(0, role.variables().size()).boxed().toList();
    for (int variable = 0; variable < role.variables().size(); variable++) {
      List<Integer> fewer = new ArrayList<>(needed);
      fewer.remove(Integer.valueOf(variable));
      needed = suffices(fewer) ? fewer : needed;
    }
    List<Integer> leading = needed.subList(0, needed.size() - 1);
    int last = needed.get(leading.size());
    Map<List<Long>, TreeMap<Long, Boolean>> rows = new LinkedHashMap<>();
    for (List<Long> values : possible) {
      rows.computeIfAbsent(project(values, leading), key -> new TreeMap<>())
          .put(values.get(last), chosen.contains(values));
    }
    List<Term> cases = new ArrayList<>();
    rows.forEach(
        (prefix, row) -> {
          List<Term> tests = new ArrayList<>();
          for (int k = 0; k < leading.size(); k++) {
            tests.add(has(leading.get(k), prefix.get(k)));
          }
          tests.add(intervals(last, row));
          cases.add(Term.and(tests));
        });
    return Term.or(cases);
  }

  private boolean suffices(List<Integer> variables) {
    Map<List<Long>, Boolean> known = new HashMap<>();
    return possible.stream()
        .allMatch(
            values ->
                known.computeIfAbsent(project(values, variables), key -> chosen.contains(values))
                    == chosen.contains(values));
  }

  private Term intervals(int variable, NavigableMap<Long, Boolean> row) {
    List<Term> intervals = new ArrayList<>();
    Long from = null;
    for (Map.Entry<Long, Boolean> entry : row.entrySet()) {
      from = entry.getValue() && from == null ? entry.getKey() : from;
      Map.Entry<Long, Boolean> next = row.higherEntry(entry.getKey());
      if (from != null && (next == null || !next.getValue())) {
        long to = entry.getKey();
        Term name = role.variableTerm(variable);
        intervals.add(
            from == to && row.size() > 1
                ? has(variable, to)
                : Terms.and(
                    from.equals(row.firstKey())
                        ? Term.TRUE
                        : Terms.compare(name, Relation.GE, Term.of(from)),
                    next == null ? Term.TRUE : Terms.compare(name, Relation.LE, Term.of(to))));
        from = null;
      }
    }
    return Term.or(intervals);
  }

  private Term has(int index, long value) {
    Term name = role.variableTerm(index);
    if (name.isCondition()) {
      return value != 0 ? name : Term.not(name);
    }
    return Terms.compare(name, Relation.EQ, Term.of(value));
  }

  private static List<Long> project(List<Long> values, List<Integer> variables) {
    return variables.stream().map(values::get).toList();
  }
}
