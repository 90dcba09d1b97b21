package org.dtn.analysis.time;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.result.Windows;

/**
 * An ultimately periodic set of slots in its shortest form: maximal stretches, the least period and
 * the earliest start of the repetition.
 *
 * @param period in slots; 0 when nothing repeats
 */
public record TimeSet(List<Stretch> once, List<Stretch> repeating, long period) {
  public static final TimeSet NEVER = of(List.of());
  public static final TimeSet ALWAYS = startingAt(0);

  /** The stretches are ascending and do not touch. */
  public static TimeSet of(List<Stretch> stretches) {
    return new TimeSet(List.copyOf(stretches), List.of(), 0);
  }

  public static TimeSet startingAt(long slot) {
    return of(List.of(Stretch.startingAt(slot)));
  }

  /** The set that agrees with {@code known} for one period from {@code start} and then repeats. */
  public static TimeSet periodic(Slots known, long start, long period) {
    Stretch round = new Stretch(start, start + period - 1);
    List<Stretch> pattern = known.within(round);
    Slots unrolled = new Slots();
    known.within(new Stretch(0, round.to())).forEach(unrolled::add);
    if (pattern.isEmpty() || pattern.get(0).equals(round)) {
      pattern.forEach(full -> unrolled.add(Stretch.startingAt(start)));
      return of(unrolled.all());
    }
    for (int copy = 1; copy <= 2; copy++) {
      for (Stretch stretch : pattern) {
        unrolled.add(stretch.shifted(copy * period));
      }
    }
    // Those that begin in the second round are whole, whatever lies across the rounds' borders.
    List<Stretch> all =
        unrolled.all().stream().filter(each -> each.from() < start + 2 * period).toList();
    int first = (int) all.stream().filter(each -> each.from() < start + period).count();
    int count = leastRepetition(all.subList(first, all.size()), period);
    long least = period / ((all.size() - first) / count);
    while (first > 0 && all.get(first - 1).shifted(least).equals(all.get(first - 1 + count))) {
      first--;
    }
    return new TimeSet(all.subList(0, first), all.subList(first, first + count), least);
  }

  private static int leastRepetition(List<Stretch> pattern, long period) {
    for (int count = 1; count < pattern.size(); count++) {
      int step = count;
      long copies = pattern.size() / count;
      if (pattern.size() % count == 0
          && period % (2 * copies) == 0
          && IntStream.range(count, pattern.size())
              .allMatch(
                  at -> pattern.get(at - step).shifted(period / copies).equals(pattern.get(at)))) {
        return count;
      }
    }
    return pattern.size();
  }

  public boolean isEmpty() {
    return once.isEmpty() && repeating.isEmpty();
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
    if (!repeating.isEmpty()) {
      return this;
    }
    Slots slots = new Slots();
    once.forEach(slots::add);
    return slot == Stretch.ENDLESS ? NEVER : of(slots.within(Stretch.startingAt(slot)));
  }

  /** The first maximal stretch that has a member at or after a slot. */
  public Optional<Stretch> reaching(long slot) {
    int found =
        Collections.binarySearch(
            once, new Stretch(slot, slot), Comparator.comparingLong(Stretch::to));
    int index = found < 0 ? -found - 1 : found;
    if (index < once.size()) {
      return Optional.of(once.get(index));
    }
    if (repeating.isEmpty()) {
      return Optional.empty();
    }
    long behind = Math.max(0, slot - repeating.get(repeating.size() - 1).to());
    long shift = (behind + period - 1) / period * period;
    return repeating.stream()
        .map(each -> each.shifted(shift))
        .filter(each -> each.to() >= slot)
        .findFirst();
  }

  /** The first slot of a range that all the sets share. */
  public static OptionalLong firstShared(List<TimeSet> sets, Stretch range, Meter meter) {
    long settled = range.from();
    for (TimeSet set : sets) {
      for (Stretch each : set.repeating.isEmpty() ? set.once : set.repeating) {
        settled = Math.max(settled, each.isEndless() ? each.from() : each.to() + 1);
      }
    }
    long last = Math.min(range.to(), settled + commonPeriod(sets));
    long slot = range.from();
    for (int agreeing = 0, turn = 0; agreeing < sets.size(); turn = (turn + 1) % sets.size()) {
      meter.tick();
      Optional<Stretch> next = sets.get(turn).reaching(slot);
      if (next.isEmpty() || next.get().from() > last) {
        return OptionalLong.empty();
      }
      agreeing = next.get().from() > slot ? 1 : agreeing + 1;
      slot = Math.max(slot, next.get().from());
    }
    return OptionalLong.of(slot);
  }

  /** The least period in slots after which all the sets repeat; 0 when none does. */
  public static long commonPeriod(Collection<TimeSet> sets) {
    BigInteger common = BigInteger.ZERO;
    for (TimeSet set : sets) {
      if (set.period > 0) {
        BigInteger own = BigInteger.valueOf(set.period);
        common = common.signum() == 0 ? own : common.multiply(own).divide(common.gcd(own));
      }
    }
    return common.longValueExact();
  }

  public Windows toWindows(boolean exact) {
    return new Windows(
        once.stream().map(Stretch::toInterval).toList(),
        repeating.stream().map(Stretch::toInterval).toList(),
        period / 2,
        exact);
  }
}
