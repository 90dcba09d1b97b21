package org.dtn.lang.ide.feature;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.dtn.analysis.model.DeclaredLocation;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.result.Cutoff;
import org.dtn.analysis.result.Guard;
import org.dtn.analysis.result.PerLocation;
import org.dtn.lang.ide.verification.ResultWords;
import org.dtn.lang.ide.verification.Results;
import org.dtn.report.story.Words;

/** The part of a hover that tells what the analysis knows of some locations. */
final class LocationFacts {
  private static final int MOST_ROWS = 12;
  private static final int LONGEST_CELL = 120;

  private LocationFacts() {}

  static void add(HoverText hover, Results results, List<DeclaredLocation> locations) {
    Network network = results.network();
    List<DeclaredLocation> shown = locations.subList(0, Math.min(locations.size(), MOST_ROWS));
    Map<DeclaredLocation, Guard> guards = new HashMap<>();
    for (Guard guard : results.cutoff().answer().map(Cutoff::guards).orElse(List.of())) {
      guards.put(network.declaredLocations().get(guard.location()), guard);
    }
    guards.keySet().retainAll(shown);
    Map<String, Function<DeclaredLocation, String>> columns = new LinkedHashMap<>();
    columns.put("location", network::nameOf);
    if (!network.roles().get(shown.get(0).role()).variables().isEmpty()) {
      columns.put("values", each -> abridged(PossibleValues.in(network, each)));
    }
    results
        .earliest()
        .answer()
        .ifPresent(
            times ->
                columns.put("earliest", each -> ResultWords.earliest(times.get(each.index()))));
    results
        .windows()
        .answer()
        .ifPresent(
            windows ->
                columns.put("windows", each -> abridged(windows.get(each.index()).withCaveat())));
    if (!guards.isEmpty()) {
      columns.put(
          "status", each -> guards.containsKey(each) ? ResultWords.status(guards.get(each)) : "");
    }
    if (columns.size() == 1) {
      return;
    }
    hover.table(
        List.copyOf(columns.keySet()),
        shown.stream()
            .map(each -> columns.values().stream().map(column -> column.apply(each)).toList())
            .toList());
    if (locations.size() > shown.size()) {
      hover.paragraph("… and " + (locations.size() - shown.size()) + " more.");
    }
    if (locations.size() == 1) {
      guards.values().forEach(guard -> hover.paragraph(Words.sentence(guard.explanation())));
    }
    results
        .earliest()
        .answer()
        .filter(times -> shown.stream().anyMatch(each -> !times.get(each.index()).exact()))
        .flatMap(PerLocation::limitation)
        .ifPresent(
            why -> hover.paragraph("A time marked ? is a lower bound: " + Words.sentence(why)));
  }

  private static String abridged(String all) {
    return all.length() > LONGEST_CELL ? all.substring(0, LONGEST_CELL) + "…" : all;
  }
}
