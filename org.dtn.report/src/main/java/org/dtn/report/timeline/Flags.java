package org.dtn.report.timeline;

import java.util.ArrayList;
import java.util.List;
import org.dtn.analysis.run.Run;
import org.dtn.report.markup.Tag;
import org.dtn.report.story.RunStory;
import org.dtn.report.svg.Canvas;
import org.dtn.report.svg.Font;
import org.dtn.report.svg.Shapes;

/** The named moments above the lanes, stacked in as many rows as keep them apart. */
final class Flags {
  private static final double ROW = 18;

  private final List<Flag> flags = new ArrayList<>();
  private double right;

  private record Flag(String style, String text, double x, int row) {
    double end() {
      return x + 5 + Font.width(text);
    }
  }

  Flags(RunStory story, Axis axis) {
    // From the right, so that a flag which needs a higher row passes over the poles after it.
    for (int index = story.events().size() - 1; index >= 0; index--) {
      if (!axis.shows(index)) {
        continue;
      }
      double x = axis.position(index);
      switch (story.events().get(index).kind()) {
        case TRIGGER -> add("bad", "unanswered from here", x);
        case DEADLINE -> add("bad dashed", "deadline", x);
        case LOOP -> add("loop", loopText(story.run()), x);
        case END -> addEnding(story.ending(), x);
        case START, STEP -> {}
      }
    }
  }

  private void addEnding(RunStory.Ending ending, double x) {
    if (ending != RunStory.Ending.PLAIN) {
      add(ending == RunStory.Ending.REACHED ? "good" : "bad", ending.word(), x);
    }
  }

  private static String loopText(Run run) {
    Run.Loop loop = run.loop().orElseThrow();
    if (loop.step() == run.steps().size()) {
      return "waits for ever";
    }
    return loop.periodic() ? "loop, period " + run.end().minus(loop.time()) : "loop, times drift";
  }

  private void add(String style, String text, double x) {
    double end = new Flag(style, text, x, 0).end();
    int row =
        flags.stream()
            .filter(later -> later.x() < end + 6)
            .mapToInt(later -> later.row() + 1)
            .max()
            .orElse(0);
    flags.add(new Flag(style, text, x, row));
    right = Math.max(right, end);
  }

  double height() {
    return ROW * flags.stream().mapToInt(flag -> flag.row() + 1).max().orElse(0);
  }

  double right() {
    return right;
  }

  /** The lowest row ends at {@code top}, and the poles reach down to {@code bottom}. */
  void draw(Canvas canvas, double top, double bottom) {
    for (Flag flag : flags) {
      double middle = top - (flag.row() + 0.5) * ROW;
      canvas.add(
          Tag.of("g", "flag " + flag.style())
              .add(
                  Shapes.vertical("pole", flag.x(), middle - 6, bottom),
                  Shapes.text("", flag.x() + 5, middle, flag.text())));
    }
  }
}
