package org.dtn.report.timeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.dtn.analysis.run.Configuration;
import org.dtn.analysis.run.Rational;
import org.dtn.analysis.run.Run;
import org.dtn.report.story.Event;
import org.dtn.report.story.RunStory;
import org.dtn.report.svg.Font;

/**
 * Places the events of a run from left to right. Time runs to scale where it can, but stretches so
 * that every stay has room for its name and steps at one instant stay apart.
 */
final class Axis {
  private static final double LENGTH_TO_SCALE = 560;
  private static final double WITHIN_AN_INSTANT = 12;
  private static final double SHORTEST_DELAY = 26;
  private static final int LONGEST_NAME = 28;

  private final RunStory story;
  private final Excerpt excerpt;
  private final double[] positions;
  private final List<Stay> stays = new ArrayList<>();
  private final List<Instant> instants = new ArrayList<>();
  private final Map<Integer, Stay> open = new TreeMap<>();

  /** A process is in a location, from one position to another. */
  record Stay(int process, int location, double from, double to) {}

  /** The positions of the first and the last event at one time. */
  record Instant(Rational time, double from, double to) {
    String label() {
      String exact = time.toString();
      return exact.length() <= 20 ? exact : String.format(Locale.ROOT, "~%.6g", time.toDouble());
    }
  }

  Axis(RunStory story, Excerpt excerpt, double left) {
    this.story = story;
    this.excerpt = excerpt;
    List<Event> events = story.events();
    positions = new double[events.size()];
    Arrays.fill(positions, left);
    Event first = events.get(excerpt.firstEvent());
    int taken = first.steps() + (first.isStep() ? 1 : 0);
    Configuration start = Configuration.after(story.network(), story.run(), taken, first.time());
    excerpt
        .lanes()
        .forEach(
            process -> open.put(process, new Stay(process, start.location(process), left, left)));
    instants.add(new Instant(first.time(), left, left));
    Rational duration = story.run().end().minus(first.time());
    for (int index = excerpt.firstEvent() + 1; index < events.size(); index++) {
      Event event = events.get(index);
      boolean hidden = event.isStep() && !excerpt.hasLane(story.step(event).process());
      positions[index] = hidden ? positions[index - 1] : place(event, duration);
    }
  }

  private double place(Event event, Rational duration) {
    Instant last = instants.get(instants.size() - 1);
    Rational delay = event.time().minus(last.time());
    double x = last.to() + WITHIN_AN_INSTANT;
    if (delay.signum() > 0) {
      double labels =
          Font.width(last.label()) + Font.width(new Instant(event.time(), 0, 0).label());
      double toScale = LENGTH_TO_SCALE * delay.dividedBy(duration).toDouble();
      x = last.to() + Math.max(Math.max(SHORTEST_DELAY, labels / 2 + 10), toScale);
    }
    List<Stay> ending = endingAt(event);
    for (Stay stay : ending) {
      x = Math.max(x, stay.from() + Font.width(name(stay)) + 16);
    }
    for (Stay stay : ending) {
      stays.add(new Stay(stay.process(), stay.location(), stay.from(), x));
    }
    if (event.isStep()) {
      Run.Step step = story.step(event);
      open.put(step.process(), new Stay(step.process(), step.to(), x, x));
    }
    if (delay.signum() > 0) {
      instants.add(new Instant(event.time(), x, x));
    } else {
      instants.set(instants.size() - 1, new Instant(last.time(), last.from(), x));
    }
    return x;
  }

  private List<Stay> endingAt(Event event) {
    if (event.isStep()) {
      return List.of(open.get(story.step(event).process()));
    }
    return event.kind() == Event.Kind.END ? List.copyOf(open.values()) : List.of();
  }

  String name(Stay stay) {
    return Font.shorten(story.network().locationName(stay.location()), LONGEST_NAME);
  }

  /** An event that is not drawn has the position of the one before it. */
  double position(int event) {
    return positions[event];
  }

  double left() {
    return positions[0];
  }

  double right() {
    return positions[positions.length - 1];
  }

  List<Stay> stays() {
    return stays;
  }

  List<Instant> instants() {
    return instants;
  }

  boolean shows(int event) {
    Event shown = story.events().get(event);
    return event > excerpt.firstEvent()
        && (!shown.isStep() || excerpt.hasLane(story.step(shown).process()));
  }
}
