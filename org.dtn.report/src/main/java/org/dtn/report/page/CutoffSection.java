package org.dtn.report.page;

import java.util.List;
import java.util.Locale;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.result.Cutoff;
import org.dtn.analysis.result.Guard;
import org.dtn.report.automaton.AutomatonPicture;
import org.dtn.report.markup.Tag;
import org.dtn.report.story.RunStory;
import org.dtn.report.story.Words;

/** The cutoff, the status of each guard location, and the flooding run. */
final class CutoffSection {
  private CutoffSection() {}

  static Tag of(Network network, Cutoff cutoff, AutomatonPicture automaton) {
    String headline =
        cutoff.size().isPresent()
            ? "A network of "
                + Words.count(cutoff.size().getAsInt(), "process")
                + " shows every behaviour of "
                + Words.count(cutoff.observed(), "observed process")
                + "."
            : "No cutoff was found.";
    Tag section =
        Html.section("cutoff-section", "Cutoff")
            .add(
                Tag.of("p").add(Tag.of("b").text(headline)),
                Html.prose("p", cutoff.reason()).addClass("muted"));
    List<Guard> guards = cutoff.guards();
    if (!guards.isEmpty()) {
      section.add(
          Html.longTable(
              List.of("guard location", "status", "width", "why"),
              guards.size(),
              index -> row(network, guards.get(index))));
    }
    RunStory.of(network, cutoff).ifPresent(story -> section.add(RunPanel.of(story, automaton)));
    return section;
  }

  private static Tag row(Network network, Guard guard) {
    return Tag.of("tr")
        .add(
            Html.locationCell(network, guard.location()),
            Html.cell(guard.status().name().toLowerCase(Locale.ROOT)),
            Html.cell(guard.width().isPresent() ? Integer.toString(guard.width().getAsInt()) : ""),
            Html.prose("td", guard.explanation()));
  }
}
