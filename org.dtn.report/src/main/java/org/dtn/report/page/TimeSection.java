package org.dtn.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.result.Earliest;
import org.dtn.analysis.result.PerLocation;
import org.dtn.report.markup.Tag;
import org.dtn.report.results.ModelResults;
import org.dtn.report.story.Words;
import org.dtn.report.windows.WindowChart;

/** The earliest time of each location, and its occupancy windows. */
final class TimeSection {
  private TimeSection() {}

  static Optional<Tag> of(ModelResults results) {
    if (results.earliest().isEmpty() && results.windows().isEmpty()) {
      return Optional.empty();
    }
    Network network = results.network();
    Tag section =
        Html.section(
            "times",
            results.windows().isPresent()
                ? "Earliest times and occupancy windows"
                : "Earliest times");
    results
        .windows()
        .ifPresent(windows -> section.add(Figures.of(new WindowChart(network, windows).draw())));
    List<String> headings = new ArrayList<>(List.of("location"));
    results.earliest().ifPresent(known -> headings.add("earliest time"));
    results.windows().ifPresent(known -> headings.add("can be occupied"));
    section.add(
        Html.longTable(
            headings, network.declaredLocations().size(), location -> row(results, location)));
    Stream.of(
            results.earliest().flatMap(PerLocation::limitation),
            results.windows().flatMap(PerLocation::limitation))
        .flatMap(Optional::stream)
        .distinct()
        .forEach(
            reason ->
                section.add(
                    Html.prose("p", "Not all is exact: " + Words.sentence(reason))
                        .addClass("muted")));
    return Optional.of(section);
  }

  private static Tag row(ModelResults results, int location) {
    Tag row = Tag.of("tr").add(Html.locationCell(results.network(), location));
    results.earliest().ifPresent(all -> row.add(Html.cell(inWords(all.get(location)))));
    results
        .windows()
        .map(all -> all.get(location))
        .ifPresent(times -> row.add(Html.cell(times.withCaveat())));
    return row;
  }

  private static String inWords(Earliest earliest) {
    if (earliest.time().isEmpty()) {
      return "never";
    }
    long time = earliest.time().getAsLong();
    if (!earliest.exact()) {
      return (earliest.strict() ? "after " : "not before ") + time + ", if ever";
    }
    return (earliest.strict() ? "just after " : "") + time;
  }
}
