package org.dtn.benchmarks;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.dtn.analysis.Analysis;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.result.Basis;
import org.dtn.analysis.result.Deadline;
import org.dtn.analysis.result.Earliest;
import org.dtn.analysis.result.PerLocation;
import org.dtn.analysis.result.PropertyResult;

/**
 * Answers one task again and again in a JVM of its own, and prints the median of the later rounds.
 * Each round starts a new analysis of the loaded model; only {@code validate} times the loading.
 */
public final class WarmRun {
  private static final long SECOND = 1_000_000_000L;
  private static final long LEAST_WARM_UP_NANOS = 3 * SECOND;
  private static final long MOST_WARM_UP_NANOS = 20 * SECOND;
  private static final long QUIET_COMPILER_MILLIS = 20;
  private static final long MEASURE_NANOS = 2 * SECOND;

  private final Task task;
  private final Network network;

  private WarmRun(Task task) {
    this.task = task;
    network = task.load();
  }

  public static void main(String[] arguments) {
    WarmRun run = new WarmRun(Task.parse(arguments));
    run.warmUp();
    run.roundsFor(MEASURE_NANOS).forEach(System.out::println);
  }

  /** While the JVM still compiles, a round measures the compiler's backlog. */
  private void warmUp() {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    long start = System.nanoTime();
    boolean warm = false;
    while (!warm) {
      long compiled = compiler.getTotalCompilationTime();
      roundsFor(SECOND);
      boolean quiet = compiler.getTotalCompilationTime() - compiled <= QUIET_COMPILER_MILLIS;
      warm = System.nanoTime() - start >= (quiet ? LEAST_WARM_UP_NANOS : MOST_WARM_UP_NANOS);
    }
  }

  private List<String> roundsFor(long nanos) {
    List<Long> rounds = new ArrayList<>();
    long first = System.nanoTime();
    while (true) {
      Budget budget = Budget.unlimited();
      long start = System.nanoTime();
      Supplier<String> answer = answer(budget);
      long end = System.nanoTime();
      rounds.add(end - start);
      if (end - first >= nanos) {
        Collections.sort(rounds);
        return List.of(
            "SECONDS " + rounds.get(rounds.size() / 2) / 1e9,
            "STATES " + budget.statesVisited(),
            "ANSWER " + answer.get());
      }
    }
  }

  /** Does the work, and leaves the spelling of its answer for later. */
  private Supplier<String> answer(Budget budget) {
    Analysis analysis = Analysis.of(network);
    return switch (task.question()) {
      case VALIDATE -> {
        task.load();
        yield () -> AnswerText.VALID;
      }
      case MINREACH -> spelled(analysis.earliest(budget));
      case SUMMARY -> {
        Supplier<String> earliest = spelled(analysis.earliest(budget));
        yield analysis.summary(budget).basis() == Basis.NONE ? () -> AnswerText.UNKNOWN : earliest;
      }
      case CUTOFF -> {
        OptionalInt size = analysis.cutoff(1, budget).size();
        yield () -> size.isPresent() ? AnswerText.cutoff(size.getAsInt()) : AnswerText.UNKNOWN;
      }
      case CHECK -> {
        List<Property> properties =
            task.property().isEmpty() ? network.properties() : List.of(task.propertyIn(network));
        List<PropertyResult> results =
            properties.stream()
                .map(
                    property ->
                        task.processes() > 0
                            ? analysis.check(property, task.processes(), budget)
                            : analysis.check(property, budget))
                .toList();
        yield () -> results.stream().map(this::spelled).collect(Collectors.joining(", "));
      }
    };
  }

  private String spelled(PropertyResult result) {
    if (result.deadline().filter(Deadline::isTight).isPresent()) {
      return AnswerText.deadline(result.deadline().get().atLeast());
    }
    return AnswerText.withRun(
        AnswerText.verdict(result.verdict()),
        result.witness().filter(any -> task.property().isEmpty()).stream()
            .mapToInt(witness -> witness.run().processes())
            .findAny());
  }

  private static Supplier<String> spelled(PerLocation<Earliest> earliest) {
    return () ->
        earliest.values().stream().allMatch(Earliest::exact)
            ? AnswerText.earliest(
                earliest.values().stream().flatMapToLong(each -> each.time().stream()))
            : AnswerText.UNKNOWN;
  }
}
