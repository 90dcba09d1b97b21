package org.dtn.report.page;

import java.util.List;
import java.util.stream.IntStream;
import org.dtn.report.automaton.AutomatonPicture;
import org.dtn.report.markup.Tag;
import org.dtn.report.story.Event;
import org.dtn.report.story.Narration;
import org.dtn.report.story.RunStory;
import org.dtn.report.story.Words;
import org.dtn.report.timeline.TimelinePicture;

/** A run to step through: its conclusion, its timeline and its events. The script adds the rest. */
final class RunPanel {
  /** A browser is slow with a table that is longer. */
  private static final int MOST_EVENTS = 10_000;

  private RunPanel() {}

  static Tag of(RunStory story, AutomatonPicture automaton) {
    String size =
        Words.count(story.cast().size(), "process")
            + ", "
            + Words.count(story.run().steps().size(), "step");
    Tag panel =
        Tag.of("details", "run")
            .set("id", story.id())
            .set("data-run", story.id())
            .add(
                Tag.of("summary")
                    .add(Tag.of("span").text(story.title()), Tag.of("span", "muted").text(size)));
    story
        .conclusion()
        .forEach(sentence -> panel.add(Html.prose("p", sentence).addClass("conclusion")));
    if (story.cast().observed() > 0) {
      panel.add(Tag.of("p", "muted").text(story.cast().introduction() + "."));
    }
    TimelinePicture timeline = new TimelinePicture(story);
    Tag figure = Html.figure(timeline.draw());
    if (story.events().size() > MOST_EVENTS) {
      return panel.add(
          figure,
          Tag.of("p", "muted").text("This run is too long to step through."),
          Tag.of("pre").text(String.join("\n", story.lines())));
    }
    List<Tag> rows =
        IntStream.range(0, story.events().size()).mapToObj(index -> row(story, index)).toList();
    Tag events =
        Tag.of("div", "scroller events").add(Html.table(List.of("time", "who", "step"), rows));
    Tag tables = Tag.of("div", "tables").add(Tag.of("div", "scroller state"), events);
    return panel
        .set("data-script", RunScript.of(story, timeline, automaton))
        .add(
            controls(story.events().size() - 1),
            figure,
            Tag.of("div", "follow").add(Tag.of("figure", "mirror"), tables));
  }

  private static Tag controls(int lastEvent) {
    return Tag.of("div", "controls")
        .add(
            button("first", "Start", "Home"),
            button("back", "‹ Back", "Left arrow"),
            button("next", "Next ›", "Right arrow"),
            button("last", "End", "End"),
            Tag.of("input")
                .set("type", "range")
                .set("min", 0)
                .set("max", lastEvent)
                .set("value", 0)
                .set("aria-label", "Position in the run"),
            Tag.of("output").set("aria-live", "polite"));
  }

  private static Tag button(String action, String text, String key) {
    return Tag.of("button")
        .set("type", "button")
        .set("data-go", action)
        .set("title", key)
        .text(text);
  }

  private static Tag row(RunStory story, int index) {
    Event event = story.events().get(index);
    Narration words = story.narrate(event);
    Tag row =
        Tag.of("tr", "event")
            .set("data-event", index)
            .add(Html.cell(event.time().toString()), Html.cell(words.who()));
    if (!event.isStep()) {
      return row.addClass("remark").add(Html.cell(words.what()));
    }
    Tag cell = Html.cell(words.what().replace(" -> ", " → "));
    addClause(cell, "when", words.when());
    addClause(cell, "sees", words.sees());
    addClause(cell, "reset", words.reset());
    return row.source(story.network().edges().get(story.move(event).edge()).span()).add(cell);
  }

  private static void addClause(Tag cell, String style, String text) {
    if (!text.isEmpty()) {
      cell.text(" ").add(Tag.of("span", style).text(text));
    }
  }
}
