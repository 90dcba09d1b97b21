package org.dtn.analysis.witness;

import java.util.ArrayList;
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
    int loopStart = run.loop().map(Run.Loop::step).orElse(0);
    int limit = first < loopStart ? loopStart : run.steps().size();
    List<Run.Step> kept = new ArrayList<>(run.steps().subList(0, first));
    for (int index = first;
        index < limit && run.steps().get(index).time().equals(start.time());
        index++) {
      Run.Step step = run.steps().get(index);
      if (step.process() != start.process()) {
        kept.add(step);
      } else if (step.to() == start.from()) {
        int shift = first < loopStart ? index + 1 - kept.size() : 0;
        kept.addAll(run.steps().subList(index + 1, run.steps().size()));
        return Optional.of(
            new Run(
                run.initial(),
                kept,
                run.end(),
                run.loop()
                    .map(loop -> new Run.Loop(loop.step() - shift, loop.time(), loop.periodic()))));
      }
    }
    return Optional.empty();
  }
}
