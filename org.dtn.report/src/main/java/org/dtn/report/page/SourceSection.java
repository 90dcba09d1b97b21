package org.dtn.report.page;

import org.dtn.report.markup.Tag;
import org.dtn.report.story.Words;

/** The model's text, with a line for each click on a picture to go to. */
final class SourceSection {
  private static final int MOST_LINES = 5000;

  private SourceSection() {}

  static Tag of(String text) {
    Tag listing = Tag.of("ol", "listing");
    text.lines().limit(MOST_LINES).forEach(line -> listing.add(Tag.of("li").text(line)));
    Tag section = Html.section("source", "Source").add(listing);
    long rest = text.lines().count() - MOST_LINES;
    return rest > 0
        ? section.add(
            Tag.of("p", "muted").text("Not listed: " + Words.count(rest, "further line") + "."))
        : section;
  }
}
