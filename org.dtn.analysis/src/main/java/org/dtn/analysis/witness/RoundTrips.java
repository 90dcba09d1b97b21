package org.dtn.analysis.witness;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.dtn.analysis.automaton.Automaton;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.run.Run;

/** Drops detours: steps by which a process gets back to where it was within the same instant. */
public final class RoundTrips {
  private static final long MOST_REPLAYED_STEPS = 300_000;

  private RoundTrips() {}

  /** The run without the detours that it is good without. A long run stays as it is. */
  public static Run dropped(Automaton plain, Run run, Predicate<Run> isGood, Meter meter) {
    int steps = run.steps().size();
    if ((steps + plain.size()) * steps > MOST_REPLAYED_STEPS) {
      return run;
    }
    Run best = run;
    for (int first = steps - 1; first >= 0; first--) {
      meter.check();
      best = without(best, first).filter(isGood).orElse(best);
    }
    return best;
  }

  private static Optional<Run> without(Run run, int first) {
    Run.Step start = run.steps().get(first);
    int limit = nextBorder(run, first);

    BitSet detour = new BitSet();
    for (int index = first;
        index < limit && run.steps().get(index).time().equals(start.time());
        index++) {
      Run.Step step = run.steps().get(index);
      detour.set(index, step.process() == start.process());
      if (detour.get(index) && step.to() == start.from()) {
        return Optional.of(
            RunSimplifier.replaced(
                run,
                run.initial(),
                each -> detour.get(each) ? List.of() : List.of(run.steps().get(each))));
      }
    }
    return Optional.empty();
  }

  /** The next step before which a loop or a repeat begins or ends. */
  private static int nextBorder(Run run, int step) {
    int border =
        run.loop().map(Run.Loop::step).filter(start -> start > step).orElse(run.steps().size());
    for (Run.Repeat repeat : run.repeats()) {
      if (repeat.to() > step) {
        return Math.min(border, repeat.from() > step ? repeat.from() : repeat.to());
      }
    }
    return border;
  }
}
