package org.dtn.analysis.timing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.product.Move;
import org.dtn.analysis.run.Rational;

/**
 * What some processes do and when. Without repeating cues they stay where the last cue leaves them.
 *
 * @param settled a time after which only repeating cues happen
 * @param period 0 without repeating cues
 * @param marks the ends of the rounds of an unrolled loop; nothing is known after the last
 */
public record Script(
    List<Integer> initial,
    List<Cue> once,
    List<Cue> repeating,
    Rational settled,
    Rational period,
    List<Rational> marks) {
  private static final long BYTES_PER_CUE = 400;

  public static Script finite(List<Integer> initial, List<Cue> cues, List<Rational> marks) {
    Rational last = cues.isEmpty() ? Rational.ZERO : cues.get(cues.size() - 1).time();
    return new Script(
        initial, cues, List.of(), marks.isEmpty() ? last : marks.get(0), Rational.ZERO, marks);
  }

  /** The cues up to and including a time. */
  public List<Cue> until(Rational end, Meter meter) {
    List<Cue> cues = new ArrayList<>();
    once.stream().filter(cue -> cue.time().compareTo(end) <= 0).forEach(cues::add);
    for (Rational shift = Rational.ZERO; !repeating.isEmpty(); shift = shift.plus(period)) {
      meter.tick();
      meter.holding(cues.size() * BYTES_PER_CUE);
      for (Cue cue : repeating) {
        Cue shifted = cue.later(shift);
        if (shifted.time().compareTo(end) > 0) {
          return cues;
        }
        cues.add(shifted);
      }
    }
    return cues;
  }

  /** The processes of all the scripts, numbered in their order, up to a time. */
  public static Script together(List<Script> scripts, Rational end, Meter meter) {
    List<Integer> initial = new ArrayList<>();
    List<Cue> cues = new ArrayList<>();
    for (Script script : scripts) {
      for (Cue cue : script.until(end, meter)) {
        Move move = cue.move();
        cues.add(
            move.isStep()
                ? new Cue(
                    cue.time(), cue.turn(), new Move(move.process() + initial.size(), move.arc()))
                : cue);
      }
      initial.addAll(script.initial);
      meter.holding(cues.size() * BYTES_PER_CUE);
    }
    cues.sort(Cue.ORDER);
    return finite(initial, cues, List.of());
  }

  /** The processes of all the scripts for ever. None of them may be unrolled. */
  public static Script together(List<Script> scripts, Meter meter) {
    Rational settled = settled(scripts);
    Rational period = commonPeriod(scripts.stream().map(Script::period).toList());
    Script all = together(scripts, settled.plus(period), meter);
    int split = (int) all.once.stream().filter(cue -> cue.time().compareTo(settled) <= 0).count();
    return new Script(
        all.initial,
        all.once.subList(0, split),
        all.once.subList(split, all.once.size()),
        settled,
        period,
        List.of());
  }

  public static Rational settled(List<Script> scripts) {
    return scripts.stream()
        .map(Script::settled)
        .max(Comparator.naturalOrder())
        .orElse(Rational.ZERO);
  }

  /** The least common multiple of the positive ones; 0 when there is none. */
  public static Rational commonPeriod(List<Rational> periods) {
    Rational common = Rational.ZERO;
    for (Rational period : periods) {
      if (period.signum() > 0) {
        common =
            common.signum() == 0
                ? period
                : common.times(Rational.of(period.dividedBy(common).numerator()));
      }
    }
    return common;
  }
}
