package org.dtn.report.automaton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.ConditionText;
import org.dtn.analysis.model.Edge;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Span;
import org.dtn.analysis.result.Finding;
import org.dtn.report.results.ModelResults;

/** Describes edges, singly or as the bundle that joins two folded families. */
final class Arcs {
  private final Network network;
  private final Nodes nodes;
  private final Set<Span> deadSpans;

  Arcs(Network network, ModelResults results, Nodes nodes) {
    this.network = network;
    this.nodes = nodes;
    this.deadSpans =
        results.findings().stream()
            .filter(finding -> finding.kind() == Finding.Kind.DEAD_EDGE && finding.whole())
            .map(Finding::span)
            .filter(span -> !span.equals(Span.NONE))
            .collect(Collectors.toSet());
  }

  /** Edges can share an arc when their labels differ in numbers only. */
  String shape(Edge edge) {
    return IndexPattern.shape(when(edge) + "\n" + sees(edge) + "\n" + reset(edge));
  }

  Arc describe(int from, int to, List<Edge> edges, boolean touchesFamily) {
    long[] indices = indices(edges);
    Function<Function<Edge, String>, String> text =
        part -> IndexPattern.generalise(edges.stream().map(part).toList(), indices);
    String source = text.apply(edge -> network.locationName(edge.source()));
    String target = text.apply(edge -> network.locationName(edge.target()));
    String when = text.apply(this::when);
    String sees = text.apply(this::sees);
    String reset = text.apply(this::reset);
    boolean indexed = Arrays.stream(indices).anyMatch(index -> index != indices[0]);
    String domain = indexed ? IndexPattern.domain(indices) : "";

    List<Line> lines = new ArrayList<>();
    if (touchesFamily) {
      lines.addAll(Line.of(Line.INDEX, (subscript(source) + " → " + subscript(target)).strip()));
      lines.addAll(Line.of(Line.INDEX, domain));
    }
    lines.addAll(Line.of(Line.WHEN, when));
    lines.addAll(Line.of(Line.SEES, sees));
    lines.addAll(Line.of(Line.RESET, reset));
    String tooltip =
        Stream.of(source + " → " + target, domain, when, sees, reset)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("\n"));
    Edge first = edges.get(0);
    boolean dead = edges.stream().allMatch(this::isDead);
    return new Arc(from, to, lines, first.needsOthers(), dead, tooltip, first.span());
  }

  private boolean isDead(Edge edge) {
    return deadSpans.contains(edge.span())
        || nodes.isUnreachable(edge.source())
        || nodes.isUnreachable(edge.target());
  }

  /** The index of the source where it tells the edges apart, or else that of the target. */
  private long[] indices(List<Edge> edges) {
    boolean oneSource = edges.stream().allMatch(edge -> edge.source() == edges.get(0).source());
    return edges.stream()
        .map(edge -> network.locationName(oneSource ? edge.target() : edge.source()))
        .mapToLong(IndexPattern::indexOf)
        .toArray();
  }

  private static String subscript(String name) {
    int bracket = name.indexOf('[');
    return bracket < 0 ? "" : name.substring(bracket);
  }

  private String when(Edge edge) {
    return edge.guard().equals(Condition.TRUE) ? "" : ConditionText.of(network, edge.guard());
  }

  private String sees(Edge edge) {
    return edge.needsOthers() ? "sees " + ConditionText.of(network, edge.sees()) : "";
  }

  private String reset(Edge edge) {
    return edge.resets().isEmpty()
        ? ""
        : edge.resets().stream()
            .map(network.clocks()::get)
            .collect(Collectors.joining(", ", "", " := 0"));
  }
}
