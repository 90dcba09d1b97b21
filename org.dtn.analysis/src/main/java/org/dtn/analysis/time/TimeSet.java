package org.dtn.analysis.time;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.result.Interval;
import org.dtn.analysis.result.Windows;

/**
 * An ultimately periodic set of slots in its shortest form: maximal stretches, the least period and
 * the earliest start of the repetition.
 *
 * @param recurrences ascending; like the stretches that come once, they end before the repetition
 * @param period in slots; 0 when nothing repeats for ever
 * @param widened whether slots were added to keep the set small
 */
public record TimeSet(
    List<Stretch> once,
    List<Recurrence> recurrences,
    List<Stretch> repeating,
    long period,
    boolean widened) {
  public static final TimeSet NEVER = of(List.of());
  public static final TimeSet ALWAYS = startingAt(0);

  static final long MOST_WRITTEN_OUT = 10_000;

  /** How many rounds of a recurrence may make up one period of a summary. */
  private static final long MOST_ROUNDS_IN_PERIOD = 1024;

  /** The stretches are ascending and do not touch. */
  public static TimeSet of(List<Stretch> stretches) {
    return new TimeSet(List.copyOf(stretches), List.of(), List.of(), 0, false);
  }

  public static TimeSet startingAt(long slot) {
    return of(List.of(Stretch.startingAt(slot)));
  }

  public static TimeSet union(Collection<TimeSet> sets, Meter meter) {
    return sets.size() == 1 ? sets.iterator().next() : union(sets, Stretch.ENDLESS, meter);
  }

  /** Cuts off what comes after a slot. */
  public TimeSet notAfter(long slot, Meter meter) {
    return union(List.of(this), slot, meter);
  }

  private static TimeSet union(Collection<TimeSet> sets, long last, Meter meter) {
    TimeSetBuilder union = new TimeSetBuilder();
    boolean widened = sets.stream().anyMatch(TimeSet::widened);
    for (long slot = 0; slot <= last; ) {
      Regularity ahead = Regularity.of(sets, slot);
      Stretch range = new Stretch(slot, Math.min(last, ahead.until()));
      long rounds = ahead.period() == 0 ? 0 : range.length() / ahead.period();
      Stretch round = rounds == 0 ? range : new Stretch(slot, slot + ahead.period() - 1);
      if (!addWithin(union, sets, round, meter)) {
        union.widen(range);
      } else if (rounds > 0 && range.isEndless()) {
        return union.buildRepeating(round).widenedIf(widened);
      } else if (rounds > 0) {
        union.repeat(round, rounds);
        addWithin(union, sets, new Stretch(slot + rounds * ahead.period(), range.to()), meter);
      }
      slot = range.to() + 1;
    }
    return union.build().widenedIf(widened);
  }

  public boolean isEmpty() {
    return reaching(0).isEmpty();
  }

  /** Whether some slot after the first member is no member. */
  public boolean hasGap() {
    return reaching(0).filter(first -> !first.isEndless()).isPresent();
  }

  /** Endless when the set is empty. */
  public long firstSlot() {
    return reaching(0).map(Stretch::from).orElse(Stretch.ENDLESS);
  }

  /** Cuts off what comes before a slot, unless the set repeats. Nothing is left from endless on. */
  public TimeSet notBefore(long slot) {
    if (!repeating.isEmpty() || !recurrences.isEmpty()) {
      return this;
    }
    Slots slots = new Slots();
    once.forEach(slots::add);
    return slot == Stretch.ENDLESS
        ? NEVER
        : of(slots.within(Stretch.startingAt(slot))).widenedIf(widened);
  }

  /** The first maximal stretch that has a member at or after a slot. */
  public Optional<Stretch> reaching(long slot) {
    int index = Stretch.indexReaching(once, slot);
    Optional<Stretch> single =
        index < once.size() ? Optional.of(once.get(index)) : Optional.empty();
    for (Recurrence recurrence : recurrences) {
      if (recurrence.span().to() >= slot) {
        return single
            .filter(stretch -> stretch.from() < recurrence.from())
            .or(() -> recurrence.reaching(slot));
      }
    }
    return single.isPresent() || repeating.isEmpty()
        ? single
        : new Recurrence(repeating, period, Long.MAX_VALUE).reaching(slot);
  }

  /** The first slot of a range that all the sets share. */
  public static OptionalLong firstShared(List<TimeSet> sets, Stretch range, Meter meter) {
    long slot = range.from();
    long since = slot;
    Regularity ahead = Regularity.of(sets, since);
    for (int agreeing = 0, turn = 0; agreeing < sets.size(); turn = (turn + 1) % sets.size()) {
      meter.tick();
      long next = sets.get(turn).reaching(slot).map(Stretch::from).orElse(Stretch.ENDLESS);
      agreeing = next > slot ? 1 : agreeing + 1;
      slot = Math.max(slot, next);
      if (slot > Math.min(ahead.until(), since + ahead.period())) {
        // What one period does not share, the next ones do not either.
        slot = Math.max(slot, ahead.until() + 1);
        since = slot;
        agreeing = 0;
        ahead = slot < Stretch.ENDLESS ? Regularity.of(sets, since) : ahead;
      }
      if (slot > range.to() || slot >= Stretch.ENDLESS) {
        return OptionalLong.empty();
      }
    }
    return OptionalLong.of(slot);
  }

  /**
   * The least period in slots after which all the sets repeat in the end, and with them the long
   * recurrences that do not make it much longer; 0 when there is none.
   */
  public static long commonPeriod(Collection<TimeSet> sets) {
    long common = sets.stream().mapToLong(TimeSet::period).reduce(0, Regularity::commonPeriod);
    for (TimeSet set : sets) {
      for (Recurrence recurrence : set.recurrences) {
        long wider = Regularity.commonPeriod(common, recurrence.period());
        long rounds = wider / (common == 0 ? wider : Math.min(common, recurrence.period()));
        if (rounds <= MOST_ROUNDS_IN_PERIOD
            && recurrence.count() > 4 * rounds * recurrence.pattern().size()) {
          common = wider;
        }
      }
    }
    return common;
  }

  /**
   * This set with the recurrences written out, or widened, whose period does not go a few times
   * into one.
   */
  public TimeSet repeatingWithin(long commonPeriod) {
    if (recurrences.isEmpty()) {
      return this;
    }
    TimeSetBuilder rest = new TimeSetBuilder().addAll(once);
    List<Recurrence> kept = new ArrayList<>();
    for (Recurrence recurrence : recurrences) {
      if (commonPeriod > 0
          && commonPeriod % recurrence.period() == 0
          && commonPeriod / recurrence.period() <= MOST_ROUNDS_IN_PERIOD) {
        kept.add(recurrence);
      } else {
        rest.addWrittenOut(recurrence);
      }
    }
    TimeSet written = rest.build();
    return new TimeSet(written.once, kept, repeating, period, widened || written.widened);
  }

  public Windows toWindows(boolean exact) {
    Optional<Windows.Compact> compact =
        Optional.of(recurrences)
            .filter(all -> !all.isEmpty())
            .map(
                all ->
                    new Windows.Compact(
                        intervals(once),
                        all.stream().map(Recurrence::toRecurring).toList(),
                        exact && !widened));
    boolean few = recurrences.stream().mapToLong(Recurrence::count).sum() <= MOST_WRITTEN_OUT;
    List<Stretch> listed =
        Stream.concat(
                once.stream(),
                recurrences.stream()
                    .flatMap(each -> few ? each.writtenOut().stream() : Stream.of(each.span())))
            .sorted(Comparator.comparingLong(Stretch::from))
            .toList();
    return new Windows(
        intervals(listed), intervals(repeating), period / 2, exact && !widened && few, compact);
  }

  Regularity regularityFrom(long slot) {
    for (Recurrence recurrence : recurrences) {
      if (recurrence.from() <= slot && slot <= recurrence.span().to()) {
        return new Regularity(recurrence.span().to(), recurrence.period());
      }
    }
    if (!repeating.isEmpty() && repeating.get(0).from() <= slot) {
      return new Regularity(Stretch.ENDLESS, period);
    }
    return new Regularity(
        reaching(slot)
            .map(next -> next.from() > slot ? next.from() - 1 : next.to())
            .orElse(Stretch.ENDLESS),
        0);
  }

  private TimeSet widenedIf(boolean wider) {
    return wider ? new TimeSet(once, recurrences, repeating, period, true) : this;
  }

  /** Adds the members of some sets within a range. Stops and returns false if they are too many. */
  private static boolean addWithin(
      TimeSetBuilder builder, Collection<TimeSet> sets, Stretch range, Meter meter) {
    for (TimeSet set : sets) {
      long slot = range.from();
      for (int added = 0; slot <= range.to(); added++) {
        meter.tick();
        Optional<Stretch> next = set.reaching(slot).filter(each -> each.from() <= range.to());
        if (next.isEmpty()) {
          break;
        }
        if (added > MOST_WRITTEN_OUT) {
          return false;
        }
        builder.add(
            new Stretch(Math.max(slot, next.get().from()), Math.min(range.to(), next.get().to())));
        slot = next.get().to() + 1;
      }
    }
    return true;
  }

  private static List<Interval> intervals(List<Stretch> stretches) {
    return stretches.stream().map(Stretch::toInterval).toList();
  }
}
