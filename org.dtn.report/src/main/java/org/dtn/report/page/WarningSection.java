package org.dtn.report.page;

import java.util.List;
import java.util.Optional;
import org.dtn.analysis.result.Finding;
import org.dtn.report.automaton.AutomatonPicture;
import org.dtn.report.markup.Tag;
import org.dtn.report.results.ModelResults;
import org.dtn.report.story.RunStory;
import org.dtn.report.story.Words;

/** The likely modelling mistakes, each with its run where it has one. */
final class WarningSection {
  private static final int MOST_WARNINGS = 100;
  private static final int MOST_RUNS = 10;

  private WarningSection() {}

  static Optional<Tag> of(ModelResults results, AutomatonPicture automaton) {
    List<Finding> findings = results.findings();
    if (findings.isEmpty()) {
      return Optional.empty();
    }
    Tag list = Tag.of("ul", "items");
    findings.stream().limit(MOST_WARNINGS).map(WarningSection::item).forEach(list::add);
    Tag section = Html.section("warnings", "Warnings").add(list);
    if (findings.size() > MOST_WARNINGS) {
      section.add(
          Tag.of("p", "muted")
              .text(
                  "Not listed: "
                      + Words.count(findings.size() - MOST_WARNINGS, "further warning")
                      + "."));
    }
    findings.stream()
        .flatMap(finding -> RunStory.of(results.network(), finding).stream())
        .limit(MOST_RUNS)
        .forEach(story -> section.add(RunPanel.of(story, automaton)));
    return Optional.of(section);
  }

  private static Tag item(Finding finding) {
    String place = finding.span().line() > 0 ? "line " + finding.span().line() : "warning";
    return Tag.of("li", "warning")
        .add(
            Tag.of("span", "badge unknown").source(finding.span()).text(place),
            Html.prose("div", finding.message())
                .text(" ")
                .add(Tag.of("span", "muted").text("[" + finding.kind().code() + "]")));
  }
}
