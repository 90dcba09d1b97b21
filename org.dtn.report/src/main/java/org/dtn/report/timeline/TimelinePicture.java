package org.dtn.report.timeline;

import java.util.List;
import java.util.stream.Stream;
import org.dtn.analysis.model.Location;
import org.dtn.analysis.run.Replay;
import org.dtn.report.markup.Tag;
import org.dtn.report.story.Event;
import org.dtn.report.story.Narration;
import org.dtn.report.story.RunStory;
import org.dtn.report.story.Words;
import org.dtn.report.svg.Box;
import org.dtn.report.svg.Canvas;
import org.dtn.report.svg.Font;
import org.dtn.report.svg.Point;
import org.dtn.report.svg.Shapes;

/** A run with one lane for each process, and a link from each {@code sees} to the process seen. */
public final class TimelinePicture {
  private static final double BAR = 22;
  private static final double LANE = 40;
  private static final int COLOURS = 8;
  private static final String CROWD = "others";

  private final RunStory story;
  private final Excerpt excerpt;
  private final Axis axis;
  private final Flags flags;
  private final int crowd;
  private final double top;
  private final double bottom;

  public TimelinePicture(RunStory story) {
    this.story = story;
    this.excerpt = Excerpt.of(story);
    this.crowd = story.cast().size() - excerpt.lanes().size();
    double names =
        Stream.concat(
                excerpt.lanes().stream().map(this::processName),
                Stream.of(crowd > 0 ? CROWD : "time"))
            .mapToDouble(Font::width)
            .max()
            .orElseThrow();
    this.axis = new Axis(story, excerpt, Canvas.MARGIN + names + 14);
    this.flags = new Flags(story, axis);
    this.top = Canvas.MARGIN + flags.height();
    this.bottom = top + LANE * (excerpt.lanes().size() + (crowd > 0 ? 1 : 0));
  }

  /** Where an event of the story lies, from the left. */
  public double position(int event) {
    return axis.position(event);
  }

  public Tag draw() {
    Canvas canvas = new Canvas("timeline", story.title());
    drawTime(canvas);
    drawLanes(canvas);
    canvas.add(Shapes.vertical("cursor", 0, top, bottom));
    flags.draw(canvas, top, bottom);
    for (int event = 0; event < story.events().size(); event++) {
      if (story.events().get(event).isStep() && axis.shows(event)) {
        canvas.add(step(event));
      }
    }

    axis.stays().forEach(stay -> canvas.add(stayName(stay)));
    canvas.add(laneNames());
    explain(canvas);
    Axis.Instant last = axis.instants().get(axis.instants().size() - 1);
    double right = Math.max(flags.right(), axis.right() + Font.width(last.label()) / 2);
    return canvas.finish(right + Canvas.MARGIN, bottom + 26);
  }

  private void drawTime(Canvas canvas) {
    Tag time = Tag.of("g", "axis");
    for (int event = 0; event < story.events().size(); event++) {
      if (story.events().get(event).kind() == Event.Kind.LOOP) {
        double from = axis.position(event);
        time.add(Shapes.rect("looping", new Box(from, top, axis.right() - from, bottom - top)));
      }
    }
    for (Axis.Instant instant : axis.instants()) {
      double middle = (instant.from() + instant.to()) / 2;
      if (instant.to() > instant.from()) {
        time.add(
            Shapes.rect(
                "instant",
                new Box(instant.from(), top, instant.to() - instant.from(), bottom - top)));
        time.add(Shapes.horizontal("brace", instant.from(), instant.to(), bottom));
      } else {
        time.add(Shapes.vertical("grid", middle, top, bottom));
      }
      time.add(Shapes.vertical("baseline", middle, bottom, bottom + 5));
      // The first label must not reach into the word before it.
      double clear = Math.max(middle, axis.left() - 8 + Font.width(instant.label()) / 2);
      time.add(Shapes.centredText("", clear, bottom + 14, instant.label()));
    }
    time.add(Shapes.horizontal("baseline", axis.left(), axis.right(), bottom));
    canvas.add(time.add(Shapes.rightText("muted", axis.left() - 14, bottom + 14, "time")));
  }

  private void drawLanes(Canvas canvas) {

    int observed = story.cast().observed();
    if (observed > 0 && observed < story.cast().size()) {
      canvas.add(Shapes.horizontal("divider", axis.left(), axis.right(), top + observed * LANE));
    }
    if (crowd > 0) {

      canvas.add(
          Shapes.rect(
                  "crowd",
                  new Box(axis.left(), bottom - (LANE + BAR) / 2, axis.right() - axis.left(), BAR))
              .set("rx", 4));
    }
    for (Axis.Stay stay : axis.stays()) {
      Location location = story.network().locations().get(stay.location());
      Box bar =
          new Box(stay.from(), middleOf(stay.process()) - BAR / 2, stay.to() - stay.from(), BAR);
      canvas.add(
          Shapes.rect("stay " + colour(stay), bar)
              .set("rx", 4)
              .source(location.span())
              .add(Shapes.tooltip(location.name())));
    }
  }

  /** One opaque group, which a page can hold in place while the rest scrolls. */
  private Tag laneNames() {
    double right = axis.left() - 14;
    Tag names =
        Tag.of("g", "lanes").add(Shapes.rect("paper", new Box(0, top, right + 7, bottom - top)));
    for (int process : excerpt.lanes()) {
      String style = process < story.cast().observed() ? "lane name" : "lane muted";
      names.add(Shapes.rightText(style, right, middleOf(process), processName(process)));
    }
    return crowd > 0
        ? names.add(Shapes.rightText("lane muted", right, bottom - LANE / 2, CROWD))
        : names;
  }

  /** Names come last and cover the lines that cross them. */
  private Tag stayName(Axis.Stay stay) {
    String name = axis.name(stay);
    double middle = middleOf(stay.process());
    Box backing = new Box(stay.from() + 7, middle - Font.LINE / 2, Font.width(name) + 2, Font.LINE);
    return Tag.of("g", "stay-name")
        .add(Shapes.rect(colour(stay), backing), Shapes.text("", stay.from() + 8, middle, name));
  }

  private static String colour(Axis.Stay stay) {
    return "tint" + stay.location() % COLOURS;
  }

  private Tag step(int index) {
    Event event = story.events().get(index);
    Replay.Move move = story.move(event);
    Narration words = story.narrate(event);
    Point at = new Point(axis.position(index), middleOf(story.step(event).process()));
    Tag group =
        Tag.of("g", "step")
            .set("data-event", index)
            .source(story.network().edges().get(move.edge()).span())
            .add(
                Shapes.tooltip(
                    ("time "
                            + event.time()
                            + ": "
                            + words.who()
                            + " "
                            + words.what()
                            + "\n"
                            + words.details())
                        .strip()));
    for (Replay.Sighting seen : move.seen()) {
      double lane = middleOf(seen.process());
      Point tip = new Point(at.x(), lane + Math.signum(at.y() - lane) * BAR / 2);
      group.add(Tag.of("g", "seeing").add(Shapes.arrow(List.of(at, tip))));
    }
    return group.add(Shapes.circle("target", at, 6), Shapes.circle("dot", at, 4));
  }

  private void explain(Canvas canvas) {
    if (story.events().stream()
        .anyMatch(event -> event.isStep() && !story.move(event).seen().isEmpty())) {
      canvas.explain(
          28,
          at ->
              Tag.of("g", "seeing").add(Shapes.arrow(List.of(at, new Point(at.x() + 28, at.y())))),
          "sees");
    }
    if (axis.instants().stream().anyMatch(instant -> instant.to() > instant.from())) {
      canvas.explain(
          20,
          at ->
              Tag.of("g")
                  .add(
                      Shapes.rect("instant", new Box(at.x(), at.y() - 6, 20, 12)),
                      Shapes.horizontal("brace", at.x(), at.x() + 20, at.y() + 6)),
          "one instant; time is not to scale");
    }
    if (crowd > 0) {
      canvas.note(
          "The lane of the others stands for "
              + Words.count(crowd, "process")
              + ", whose steps are not drawn.");
    }
    if (excerpt.firstEvent() > 0) {
      canvas.note(
          "The run is long: what happens before time "
              + axis.instants().get(0).label()
              + " is not drawn.");
    }
  }

  private String processName(int process) {
    return Font.shorten(story.cast().name(process), 16);
  }

  private double middleOf(int process) {
    return top + (excerpt.laneOf(process) + 0.5) * LANE;
  }
}
