package org.dtn.report.windows;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dtn.analysis.model.DeclaredLocation;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.result.Interval;
import org.dtn.analysis.result.PerLocation;
import org.dtn.analysis.result.Windows;
import org.dtn.report.markup.Tag;
import org.dtn.report.story.Words;
import org.dtn.report.svg.Box;
import org.dtn.report.svg.Canvas;
import org.dtn.report.svg.Font;
import org.dtn.report.svg.Graphic;
import org.dtn.report.svg.Point;
import org.dtn.report.svg.Shapes;

/** The times at which each location can be occupied, as bars over one axis of time. */
public final class WindowChart {
  private static final double PLOT = 520;
  private static final double ROW = 24;
  private static final double BAR = 10;
  private static final double NARROWEST_PERIOD = 8;
  private static final int MOST_ROWS = 48;
  private static final int MOST_BARS = 200;

  private final Network network;
  private final PerLocation<Windows> windows;
  private final BitSet guards;
  private final List<Integer> rows;
  private final double left;
  private final long tick;
  private final double horizon;

  public WindowChart(Network network, PerLocation<Windows> windows) {
    this.network = network;
    this.windows = windows;
    this.guards = network.declaredGuardLocations();
    this.rows =
        IntStream.range(0, network.declaredLocations().size())
            .boxed()
            .sorted(Comparator.comparing(location -> !guards.get(location)))
            .limit(MOST_ROWS)
            .sorted()
            .toList();
    this.left =
        Canvas.MARGIN
            + 14
            + rows.stream()
                .map(this::name)
                .mapToDouble(Font::width)
                .reduce(Font.width("time"), Math::max);
    double needed =
        rows.stream().map(windows::get).mapToDouble(WindowChart::timeToShow).reduce(4, Math::max);
    this.tick = tickFor(needed);
    this.horizon = Math.ceil(needed / tick) * tick;
  }

  /** Far enough to see a pattern repeat, or a last window begin or end. */
  private static double timeToShow(Windows times) {
    if (!times.repeating().isEmpty()) {
      return times.repeating().get(0).from() + 3.0 * times.period();
    }
    return LongStream.concat(
            once(times).stream().mapToLong(each -> each.isBounded() ? each.to() : each.from()),
            recurring(times).stream().mapToLong(Windows.Recurring::until))
        .mapToDouble(time -> time * 1.2 + 1)
        .max()
        .orElse(0);
  }

  /** The least of 1, 2, 5, 10, 20 and so on whose labels have room. */
  private static long tickFor(double span) {
    double ticks = PLOT / (Font.width(Long.toString((long) (2 * span))) + 16);
    for (long power = 1; ; power *= 10) {
      for (long step : new long[] {power, 2 * power, 5 * power}) {
        if (Math.ceil(span / step) <= ticks) {
          return step;
        }
      }
    }
  }

  public Graphic draw() {
    Canvas canvas =
        new Canvas("windows", "When the locations of " + network.name() + " can be occupied");
    double bottom = Canvas.MARGIN + rows.size() * ROW;
    Tag axis = Tag.of("g", "axis");
    for (long time = 0; time <= horizon; time += tick) {
      axis.add(
          Shapes.vertical("grid", x((double) time), Canvas.MARGIN, bottom + 5),
          Shapes.centredText("", x((double) time), bottom + 14, Long.toString(time)));
    }
    canvas.add(
        axis.add(
            Shapes.horizontal("baseline", left, left + PLOT, bottom),
            Shapes.rightText("muted", left - 14, bottom + 14, "time")));
    for (int row = 0; row < rows.size(); row++) {
      canvas.add(row(rows.get(row), Canvas.MARGIN + (row + 0.5) * ROW));
    }
    explain(canvas);
    double words =
        rows.stream()
            .map(this::inWords)
            .mapToDouble(Font::width)
            .reduce(Font.width(Long.toString((long) horizon)) / 2, Math::max);
    return canvas.finish(left + PLOT + 24 + words + Canvas.MARGIN, bottom + 26);
  }

  private Tag row(int location, double y) {
    Windows times = windows.get(location);
    Tag row =
        Tag.of("g", "row " + Shapes.tint(declared(location)))
            .classIf(guards.get(location), "guard")
            .classIf(!times.isExactAsShown(), "inexact")
            .source(declared(location).span())
            .add(Shapes.tooltip(network.nameOf(declared(location)) + ": " + times))
            .add(
                Shapes.rightText("name", left - 14, y, name(location)),
                Shapes.text("muted", left + PLOT + 24, y, inWords(location)));
    addAll(row, once(times), 0, y);
    recurring(times).forEach(stretch -> add(row, stretch, y));
    if (times.repeating().isEmpty()) {
      return row;
    }
    long start = times.repeating().get(0).from();
    if (isDense(times.repeating(), times.period())) {
      return row.add(Shapes.horizontal("dense", x((double) start), left + PLOT, y));
    }
    for (long shift = 0; start + shift <= horizon; shift += times.period()) {
      addAll(row, times.repeating(), shift, y);
    }
    return row;
  }

  private static List<Interval> once(Windows times) {
    return times.compact().map(Windows.Compact::once).orElse(times.once());
  }

  private static List<Windows.Recurring> recurring(Windows times) {
    return times.compact().map(Windows.Compact::recurring).orElse(List.of());
  }

  private boolean isDense(List<Interval> round, long period) {
    return PLOT * period / horizon < NARROWEST_PERIOD * round.size();
  }

  private boolean hasDenseParts(Windows times) {
    return isDense(times.repeating(), times.period())
        || once(times).size() > MOST_BARS
        || recurring(times).stream().anyMatch(each -> isDense(each.intervals(), each.period()));
  }

  private void add(Tag row, Windows.Recurring stretch, double y) {
    List<Interval> round = stretch.intervals();
    if (isDense(round, stretch.period())) {
      row.add(
          Shapes.horizontal(
              "dense", x((double) round.get(0).from()), x((double) stretch.until()), y));
      return;
    }
    for (long index = 0; index < stretch.count(); index++) {
      add(row, round.get((int) (index % round.size())), index / round.size() * stretch.period(), y);
    }
  }

  private void addAll(Tag row, List<Interval> intervals, long shift, double y) {
    if (intervals.size() > MOST_BARS) {
      Interval last = intervals.get(intervals.size() - 1);
      row.add(
          Shapes.horizontal(
              "dense",
              x((double) intervals.get(0).from() + shift),
              x((double) last.from() + shift),
              y));
      add(row, last, shift, y);
    } else {
      intervals.forEach(interval -> add(row, interval, shift, y));
    }
  }

  private void add(Tag row, Interval interval, long shift, double y) {
    double from = (double) interval.from() + shift;
    double to = (double) interval.to() + shift;
    if (from > horizon) {
      return;
    }
    row.add(Shapes.rect("window", new Box(x(from), y - BAR / 2, x(to) - x(from), BAR)));
    row.add(end(new Point(x(from), y), interval.fromOpen()));
    if (to <= horizon) {
      row.add(end(new Point(x(to), y), interval.toOpen()));
    } else {
      row.add(
          Tag.of("path", "window")
              .set("d", "M" + new Point(left + PLOT, y - BAR / 2) + "l8 5l-8 5Z"));
    }
  }

  private static Tag end(Point at, boolean open) {
    return Shapes.circle(open ? "end open" : "end", at, 3.5);
  }

  private void explain(Canvas canvas) {
    canvas.explain(8, at -> end(new Point(at.x() + 4, at.y()), false), "included");
    canvas.explain(8, at -> end(new Point(at.x() + 4, at.y()), true), "excluded");
    if (!guards.isEmpty()) {
      canvas.explain("sees", "name", "guard location");
    }
    if (rows.stream().map(windows::get).anyMatch(this::hasDenseParts)) {
      canvas.explain(
          20,
          at -> Shapes.horizontal("dense", at.x(), at.x() + 20, at.y()),
          "too fine for this scale");
    }
    if (rows.stream().anyMatch(location -> !windows.get(location).isExactAsShown())) {
      canvas.note("Rows marked \"at most\" may be occupied at fewer times than shown.");
    }
    if (rows.size() < network.declaredLocations().size()) {
      canvas.note(
          "Shown: "
              + rows.size()
              + " of "
              + Words.count(network.declaredLocations().size(), "location")
              + ", guard locations first.");
    }
  }

  private DeclaredLocation declared(int location) {
    return network.declaredLocations().get(location);
  }

  private String name(int location) {
    return Font.shorten(network.nameOf(declared(location)), 28);
  }

  private String inWords(int location) {
    return Font.shorten(windows.get(location).withCaveat(), 56);
  }

  private double x(double time) {
    return left + PLOT * Math.min(time, horizon) / horizon;
  }
}
