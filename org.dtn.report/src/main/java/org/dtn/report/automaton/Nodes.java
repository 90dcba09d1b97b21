package org.dtn.report.automaton;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.dtn.analysis.model.DeclaredLocation;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Role;
import org.dtn.analysis.model.Term;
import org.dtn.analysis.model.TermText;
import org.dtn.analysis.model.WrittenRole;
import org.dtn.analysis.result.Earliest;
import org.dtn.analysis.result.Guard;
import org.dtn.report.results.ModelResults;
import org.dtn.report.svg.Shapes;

/** Describes locations, singly or as a family, with what the analysis knows of them. */
final class Nodes {
  private final Network network;
  private final ModelResults results;
  private final BitSet guardLocations;
  private final Map<Integer, Guard> guards = new HashMap<>();

  /** The network is the one of the results, or its summary, which has the same locations. */
  Nodes(Network network, ModelResults results) {
    this.network = network;
    this.results = results;
    this.guardLocations = results.network().declaredGuardLocations();
    results
        .cutoff()
        .ifPresent(cutoff -> cutoff.guards().forEach(guard -> guards.put(guard.location(), guard)));
  }

  boolean isUnreachable(int location) {
    return location != DrawnEdge.ANY
        && results.earliest().map(times -> times.get(location).time().isEmpty()).orElse(false);
  }

  /** Of the locations at these places in the role. */
  DiagramNode describe(WrittenRole role, List<Integer> places) {
    List<Integer> members =
        places.stream().map(place -> role.locations().get(place).index()).toList();
    DeclaredLocation first = role.locations().get(places.get(0));
    boolean family = members.size() > 1;
    long[] indices =
        places.stream()
            .map(place -> role.locations().get(place).name())
            .mapToLong(IndexPattern::indexOf)
            .toArray();
    String name = family ? first.family() + "[" + IndexPattern.range(indices) + "]" : first.name();
    String invariant = invariant(role, places, indices);

    List<Line> lines = new ArrayList<>(Line.of(Line.NAME, name));
    lines.addAll(Line.of(Line.INVARIANT, first.urgent() ? "urgent" : ""));
    lines.addAll(Line.of(Line.INVARIANT, invariant));
    List<Line> found = new ArrayList<>(Line.of(Line.EARLIEST, earliest(members)));
    found.addAll(Line.of(Line.STATUS, status(members)));

    StringJoiner tooltip = new StringJoiner("\n").add(name);
    if (!invariant.isEmpty()) {
      tooltip.add("invariant " + invariant);
    }
    if (!family) {
      results
          .windows()
          .ifPresent(windows -> tooltip.add("occupied: " + windows.get(members.get(0))));
      Optional.ofNullable(guards.get(members.get(0)))
          .ifPresent(guard -> tooltip.add(guard.explanation()));
    }
    return new DiagramNode(
        name,
        family ? "untinted" : Shapes.tint(first),
        lines,
        found,
        traits(role, members),
        tooltip.toString(),
        first.span());
  }

  private Set<DiagramNode.Trait> traits(WrittenRole role, List<Integer> members) {
    Set<DiagramNode.Trait> traits = new TreeSet<>();
    if (!Collections.disjoint(Set.copyOf(role.initial()), members)) {
      traits.add(DiagramNode.Trait.INITIAL);
    }
    if (members.stream().anyMatch(guardLocations::get)) {
      traits.add(DiagramNode.Trait.GUARD);
    }
    if (members.stream().allMatch(this::isUnreachable)) {
      traits.add(DiagramNode.Trait.UNREACHABLE);
    }
    if (members.size() > 1) {
      traits.add(DiagramNode.Trait.FAMILY);
    }
    return traits;
  }

  private String invariant(WrittenRole written, List<Integer> places, long[] indices) {
    Role role = network.roles().get(written.locations().get(0).role());
    List<String> texts =
        places.stream()
            .map(written.invariants()::get)
            .map(each -> each.equals(Term.TRUE) ? "" : TermText.inside(role, each))
            .toList();
    boolean alike = texts.stream().map(IndexPattern::shape).distinct().count() == 1;
    return alike ? IndexPattern.generalise(texts, indices) : "invariants differ";
  }

  private String earliest(List<Integer> members) {
    if (results.earliest().isEmpty()) {
      return "";
    }
    List<Earliest> reached =
        members.stream()
            .map(results.earliest().get()::get)
            .filter(each -> each.time().isPresent())
            .toList();
    if (reached.isEmpty()) {
      return "never";
    }
    String word = reached.stream().allMatch(Earliest::strict) ? "after " : "from ";
    return (reached.stream().allMatch(Earliest::exact) ? word : "not before ")
        + IndexPattern.range(reached.stream().mapToLong(each -> each.time().getAsLong()).toArray())
        + (reached.size() < members.size()
            ? ", " + (members.size() - reached.size()) + " never"
            : "");
  }

  private String status(List<Integer> members) {
    Map<String, Long> counts =
        members.stream()
            .map(guards::get)
            .filter(guard -> guard != null && guard.status() != Guard.Status.UNREACHABLE)
            .collect(Collectors.groupingBy(Nodes::status, TreeMap::new, Collectors.counting()));
    return counts.entrySet().stream()
        .map(
            entry ->
                (entry.getValue() == members.size() ? "" : entry.getValue() + " ") + entry.getKey())
        .collect(Collectors.joining(", "));
  }

  private static String status(Guard guard) {
    return switch (guard.status()) {
      case PERSISTENT -> "persistent";
      case FLOODED -> "flooded by " + guard.width().orElseThrow();
      case GAPS -> "with gaps";
      case UNREACHABLE -> "unreachable";
      case UNKNOWN -> "status unknown";
    };
  }
}
