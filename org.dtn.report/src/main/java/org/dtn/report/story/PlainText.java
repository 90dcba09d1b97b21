package org.dtn.report.story;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.dtn.analysis.run.Run;

/** Sets a story as a table of plain text. */
final class PlainText {
  private static final String INDENT = "  ";

  private final RunStory story;

  PlainText(RunStory story) {
    this.story = story;
  }

  List<String> lines(int maxSteps) {
    BitSet told = stepsToTell(maxSteps);
    List<Row> rows = new ArrayList<>();
    rows.add(new Row("time", new Narration("who", "step", "", "", "")));
    int skipped = 0;
    for (Event event : story.events()) {
      if (event.isStep() && !told.get(event.steps())) {
        skipped++;
        continue;
      }
      if (skipped > 0) {
        rows.add(
            new Row(
                "...", new Narration("", Words.count(skipped, "step") + " left out", "", "", "")));
        skipped = 0;
      }
      rows.add(new Row(event.time().toString(), story.narrate(event)));
    }
    List<String> lines = new ArrayList<>();
    lines.add(story.title());
    lines.add(INDENT + story.cast().introduction() + ".");
    lines.addAll(align(rows));
    int steps = story.run().steps().size();
    if (told.cardinality() < steps) {
      lines.add(
          INDENT
              + "Shown: "
              + told.cardinality()
              + " of "
              + Words.count(steps, "step")
              + ". The run in JSON has them all.");
    }
    story.conclusion().forEach(sentence -> lines.add(INDENT + sentence));
    return lines;
  }

  /** Of a run that is too long, keeps the observed processes' last steps, and both ends. */
  private BitSet stepsToTell(int maxSteps) {
    List<Run.Step> steps = story.run().steps();
    BitSet told = new BitSet();
    if (steps.size() <= maxSteps) {
      told.set(0, steps.size());
      return told;
    }
    // An abridged run is read for its gist, which a shorter text gives better.
    int edge = maxSteps / 10;
    told.set(0, edge);
    told.set(steps.size() - edge, steps.size());
    int left = maxSteps - 2 * edge;
    for (int index = steps.size() - edge - 1; index >= edge && left > 0; index--) {
      if (steps.get(index).process() < story.cast().observed()) {
        told.set(index);
        left--;
      }
    }
    return told;
  }

  private static List<String> align(List<Row> rows) {
    int timeWidth = widest(rows.stream().map(Row::time));
    int whoWidth = widest(rows.stream().map(row -> row.text().who()));
    int moveWidth = widest(rows.stream().filter(Row::hasMover).map(row -> row.text().what()));
    List<String> lines = new ArrayList<>();
    for (Row row : rows) {
      Narration text = row.text();
      String rest =
          row.hasMover()
              ? pad(text.who(), whoWidth) + pad(text.what(), moveWidth) + text.details()
              : "-- " + text.what();
      lines.add(
          (INDENT + " ".repeat(timeWidth - row.time().length()) + row.time() + "  " + rest)
              .stripTrailing());
    }
    return lines;
  }

  private static int widest(Stream<String> cells) {
    return cells.mapToInt(String::length).max().orElse(0);
  }

  private static String pad(String cell, int width) {
    return cell + " ".repeat(width - cell.length() + 2);
  }

  private record Row(String time, Narration text) {
    boolean hasMover() {
      return !text.who().isEmpty();
    }
  }
}
