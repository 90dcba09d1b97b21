package org.dtn.benchmarks;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dtn.analysis.result.PropertyVerdict;
import org.dtn.benchmarks.Task.Question;

/** What is measured. Each line states the answer that follows from its model. */
final class Rows {
  private static final String HOLDS = AnswerText.verdict(PropertyVerdict.HOLDS);
  private static final String TCHECKER = "TChecker";
  private static final String PROTOTYPE = "prototype";

  private final Path models;
  private final Path scratch;
  private final Path gossip;
  private final Path star;

  Rows(Path root, Path scratch) {
    this.scratch = scratch;
    models = root.resolve("benchmarks/models");
    gossip = root.resolve("examples/gossip.dtn");
    star = root.resolve("examples/star.dtn");
  }

  Map<String, Consumer<Bench>> all() {
    Map<String, Consumer<Bench>> rows = new LinkedHashMap<>();
    rows.put("star", this::star);
    rows.put("flooding", this::flooding);
    rows.put("sensor-tasks", this::sensorTasks);
    rows.put("processes-4", bench -> fixedSize(bench, 4));
    rows.put("processes-5", bench -> fixedSize(bench, 5));
    rows.put("chain", this::chain);
    rows.put("delay", this::delay);
    rows.put("observed", this::observed);
    rows.put("lock-gates", this::lockGates);
    rows.put("polling", this::polling);
    rows.put("validate", this::validate);
    return rows;
  }

  private void star(Bench bench) {
    bench.beside(
        "MinReach and summary, Star(6)",
        Task.of(Question.SUMMARY, star).with("K", 6),
        earliestInStar(6, 10),
        PROTOTYPE,
        peers -> peers.prototypeOnStar(6));
  }

  /** Two locations are reached at once, the arms at 1, and all others after the delay. */
  private static String earliestInStar(int arms, long delay) {
    return AnswerText.earliest(
        LongStream.range(0, 4L * arms + 1).map(each -> each < 2 ? 0 : each < 2 + arms ? 1 : delay));
  }

  private void flooding(Bench bench) {
    bench.beside(
        "flooding and cutoff, gossip K=4",
        Task.of(Question.CUTOFF, gossip).with("K", 4),
        AnswerText.cutoff(9),
        PROTOTYPE,
        peers -> peers.prototypeOnGossip(4));
  }

  private void sensorTasks(Bench bench) {
    String work = "sensor-tasks, N=6";
    Task task = Task.check(models.resolve("sensor-tasks.dtn"), "neverOverdue");
    bench.memoryBeyondIdle(
        work, bench.beside(work, task, HOLDS, TCHECKER, peers -> peers.tchecker(task)));
  }

  private void fixedSize(Bench bench, int size) {
    Task task = Task.check(gossip, "lastTickIsLate").ofSize(size);
    bench.beside(
        "gossip K=3, " + size + " processes", task, HOLDS, TCHECKER, peers -> peers.tchecker(task));
  }

  private void chain(Bench bench) {
    bench.growth("Ten times the chain", chain(bench, 10_000), chain(bench, 100_000));
  }

  /** Stage i is begun at 3i and built at 3i + 3; idle and finished add the two ends. */
  private Outcome chain(Bench bench, int stages) {
    return bench.alone(
        "minreach, chain N=%,d".formatted(stages),
        Task.of(Question.MINREACH, models.resolve("chain.dtn")).with("N", stages),
        AnswerText.earliest(
            LongStream.rangeClosed(0, stages).flatMap(i -> LongStream.of(3 * i, 3 * i))));
  }

  private void delay(Bench bench) {
    bench.growth("10,000 times the delay", delay(bench, 10), delay(bench, 100_000));
  }

  private Outcome delay(Bench bench, long delay) {
    return bench.alone(
        "minreach, Star(4), DELAY=%,d".formatted(delay),
        Task.of(Question.MINREACH, star).with("K", 4).with("DELAY", delay),
        earliestInStar(4, delay));
  }

  private void observed(Bench bench) {
    for (int count = 2; count <= 4; count++) {
      List<String> ticks = List.of("high[K-1]", "low[0]", "high[1]", "lowSync");
      observed(bench, "gossip K=8", gossip, ticks.subList(0, count), "2 * (K - 1)");
      List<String> places = List.of("done", "ready[0]", "arm[1]", "passed[2]");
      observed(bench, "Star(8)", star, places.subList(0, count), "DELAY");
    }
  }

  /**
   * The processes can be in these places together, but not before the first one's earliest time.
   */
  private void observed(
      Bench bench, String name, Path model, List<String> places, String earliest) {
    List<String> processes = IntStream.range(0, places.size()).mapToObj(i -> "p" + i).toList();
    String together =
        IntStream.range(0, places.size())
            .mapToObj(i -> processes.get(i) + "." + places.get(i))
            .collect(Collectors.joining(" and "));
    String head = "(" + String.join(", ", processes) + "): A[] ";
    String properties =
        ("property meetLate" + head + together + " imply time >= " + earliest + "\n")
            + ("property neverMeet" + head + "not (" + together + ")\n");
    Path file =
        TextFiles.write(scratch.resolve("observed.dtn"), TextFiles.read(model) + properties);
    String work = "`A[]` over " + places.size() + ", " + name;
    bench.alone(work, Task.check(file, "meetLate").with("K", 8), HOLDS);
    bench.alone(
        work,
        Task.check(file, "neverMeet").with("K", 8),
        AnswerText.verdict(PropertyVerdict.VIOLATED));
  }

  /** TChecker gets three gates and a barge: our summary would hand it the windows ready-made. */
  private void lockGates(Bench bench) {
    Task heavy = Task.check(models.resolve("lock-gates.dtn"), "notEarly");
    Task light = heavy.with("FIRST", 7);
    bench.beside(
        "lock-gates, periods 7, 9, 11",
        light,
        HOLDS,
        TCHECKER + ", 4 processes",
        peers -> peers.tchecker(light.ofSize(4)));
    bench.alone("lock-gates, periods 31, 33, 35", heavy, HOLDS);
  }

  private void polling(Bench bench) {
    Task heavy = Task.check(models.resolve("polling.dtn"), "lastIsServed");
    Task light = heavy.with("N", 3);
    bench.beside("polling, liveness, N=3", light, HOLDS, TCHECKER, peers -> peers.tchecker(light));
    bench.alone("polling, liveness, N=6", heavy, HOLDS);
  }

  private void validate(Bench bench) {
    bench.growth("Ten times the lines", validate(bench, 10_000), validate(bench, 100_000));
  }

  /** A model without families or loops, as a script would write it. */
  private Outcome validate(Bench bench, int lines) {
    StringBuilder text =
        new StringBuilder("network Flat\nclock x\nlocation done0\ninitial done0\n");
    for (int i = 1; i < lines / 4; i++) {
      text.append(
          """
          location busy%1$d invariant x <= 5
          location done%1$d
          done0 -> busy%1$d when x >= 1 sees done%2$d reset x
          busy%1$d -> done%1$d when x >= 3 and x < 5
          """
              .formatted(i, i - 1));
    }
    Path file = TextFiles.write(scratch.resolve("flat.dtn"), text.toString());
    return bench.alone(
        "validate, %,d lines".formatted(lines), Task.of(Question.VALIDATE, file), AnswerText.VALID);
  }
}
