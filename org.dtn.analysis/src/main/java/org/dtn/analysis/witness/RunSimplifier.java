package org.dtn.analysis.witness;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Sizes;
import org.dtn.analysis.run.Rational;
import org.dtn.analysis.run.Run;

/** Makes a run easier to read without changing what it shows. */
public final class RunSimplifier {
  private RunSimplifier() {}

  public static Run of(Run run, int observed) {
    if (run.loop().isEmpty()) {
      return simpleFractions(withoutTrailingHelp(run, observed));
    }
    return simpleFractions(run.loop().get().periodic() ? earliestLoop(run) : run);
  }

  /** The run without one of its processes. It may no longer be a run. */
  public static Run without(Run run, int process) {
    List<Integer> initial = new ArrayList<>(run.initial());
    initial.remove(process);
    return rewritten(
        run,
        initial,
        step ->
            step.process() == process
                ? List.of()
                : List.of(
                    withoutReceiver(step, process)
                        .renumbered(each -> each > process ? each - 1 : each)));
  }

  /**
   * The run in a larger plain network: each new process repeats the steps of the last one of its
   * role. Where the role has none it stays where it starts, which may not be a run.
   */
  public static Run padded(Network network, Run run, Sizes sizes) {
    IntUnaryOperator roleAt = location -> network.locations().get(location).role();
    Map<Integer, Integer> lastOfRole = new HashMap<>();
    for (int process = 0; process < run.processes(); process++) {
      lastOfRole.put(roleAt.applyAsInt(run.initial().get(process)), process);
    }
    List<Integer> initial = new ArrayList<>(run.initial());
    Map<Integer, List<Integer>> copiesOf = new HashMap<>();
    Sizes present = run.sizes(network);
    for (int role = 0; role < network.roles().size(); role++) {
      int missing = sizes.of(role) - present.of(role);
      Integer original = lastOfRole.get(role);
      if (original != null) {
        copiesOf.put(
            original, IntStream.range(initial.size(), initial.size() + missing).boxed().toList());
      }
      initial.addAll(
          Collections.nCopies(
              missing, original == null ? idleStart(network, role) : initial.get(original)));
    }
    return rewritten(
        run,
        initial,
        step ->
            Stream.concat(
                    Stream.of(step),
                    copiesOf.getOrDefault(step.process(), List.of()).stream().map(step::by))
                .toList());
  }

  private static Integer idleStart(Network network, int role) {
    return network.initial().stream()
        .filter(each -> network.locations().get(each).role() == role)
        .max(Comparator.comparing(each -> network.locations().get(each).isPersistent()))
        .orElseThrow();
  }

  private static Run.Step withoutReceiver(Run.Step step, int process) {
    if (!step.sends()) {
      return step;
    }
    List<Run.Receiver> others =
        step.receivers().stream().filter(each -> each.process() != process).toList();
    return new Run.Step(
        step.time(), step.process(), step.from(), step.to(), step.resets(), step.channel(), others);
  }

  private static Run rewritten(
      Run run, List<Integer> initial, Function<Run.Step, List<Run.Step>> replacement) {
    return replaced(run, initial, index -> replacement.apply(run.steps().get(index)));
  }

  /** The run with some steps in place of each, by its index. */
  static Run replaced(Run run, List<Integer> initial, IntFunction<List<Run.Step>> replacement) {
    List<Run.Step> steps = new ArrayList<>();
    int[] place = new int[run.steps().size() + 1];
    for (int index = 0; index < run.steps().size(); index++) {
      steps.addAll(replacement.apply(index));
      place[index + 1] = steps.size();
    }
    return new Run(
        initial,
        steps,
        run.end(),
        run.loop().map(old -> new Run.Loop(place[old.step()], old.time(), old.periodic())),
        run.repeats().stream()
            .map(
                old ->
                    new Run.Repeat(place[old.from()], place[old.to()], old.rounds(), old.period()))
            .filter(repeat -> repeat.from() < repeat.to())
            .toList());
  }

  private static int endOfRepeatsBefore(Run run, int step) {
    return run.repeats().stream().mapToInt(Run.Repeat::to).filter(to -> to <= step).max().orElse(0);
  }

  /** The last time at which a step is taken. */
  private static Rational lastTimeOf(Run run, int step) {
    Rational first = run.steps().get(step).time();
    return run.repeatEndingWith(step)
        .map(repeat -> first.plus(repeat.period().times(Rational.of(repeat.rounds() - 1))))
        .orElse(first);
  }

  private static Run withoutTrailingHelp(Run run, int observed) {
    int size = run.steps().size();
    int least = endOfRepeatsBefore(run, size);
    while (size > least
        && run.steps().get(size - 1).process() >= observed
        && run.steps().get(size - 1).receivers().stream()
            .allMatch(each -> each.process() >= observed)
        && run.steps().get(size - 1).time().equals(run.end())) {
      size--;
    }
    return new Run(
        run.initial(), run.steps().subList(0, size), run.end(), run.loop(), run.repeats());
  }

  /** Turns the loop back over the steps before it that already belong to it. */
  private static Run earliestLoop(Run run) {
    List<Run.Step> steps = run.steps();
    Run.Loop loop = run.loop().orElseThrow();
    Rational period = run.end().minus(loop.time());
    int start = loop.step();
    int size = steps.size();
    int leastStart = endOfRepeatsBefore(run, start);
    int leastSize = endOfRepeatsBefore(run, size);
    while (start > leastStart
        && size > leastSize
        && start < size
        && steps
            .get(size - 1)
            .equals(steps.get(start - 1).at(steps.get(start - 1).time().plus(period)))) {
      start--;
      size--;
    }
    Rational time = start == 0 ? Rational.ZERO : lastTimeOf(run, start - 1);
    if (start < size && lastTimeOf(run, size - 1).minus(period).compareTo(time) > 0) {
      time = lastTimeOf(run, size - 1).minus(period);
    }
    return new Run(
        run.initial(),
        steps.subList(0, size),
        time.plus(period),
        Optional.of(new Run.Loop(start, time, true)),
        run.repeats());
  }

  /** Spreads the fractional parts evenly. Keeping their order keeps every comparison of clocks. */
  private static Run simpleFractions(Run run) {
    TreeSet<Rational> fractions = new TreeSet<>(List.of(Rational.ZERO, run.end().fraction()));
    run.loop().ifPresent(loop -> fractions.add(loop.time().fraction()));
    run.steps().forEach(step -> fractions.add(step.time().fraction()));
    BigInteger parts = BigInteger.valueOf(fractions.size());
    boolean wholePeriod =
        run.loop()
            .filter(loop -> loop.periodic() && !loop.time().fraction().equals(run.end().fraction()))
            .isEmpty();
    if (!wholePeriod
        || run.repeats().stream().anyMatch(repeat -> repeat.period().fraction().signum() != 0)
        || fractions.stream().allMatch(each -> each.denominator().compareTo(parts) <= 0)) {
      return run;
    }
    List<Rational> order = List.copyOf(fractions);
    UnaryOperator<Rational> warp =
        time ->
            Rational.of(time.floor())
                .plus(Rational.of(Collections.binarySearch(order, time.fraction()), order.size()));
    return new Run(
        run.initial(),
        run.steps().stream().map(step -> step.at(warp.apply(step.time()))).toList(),
        warp.apply(run.end()),
        run.loop().map(loop -> new Run.Loop(loop.step(), warp.apply(loop.time()), loop.periodic())),
        run.repeats());
  }
}
