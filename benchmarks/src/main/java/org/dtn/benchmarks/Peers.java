package org.dtn.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import org.dtn.analysis.Analysis;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.result.PropertyVerdict;
import org.dtn.lang.generator.Exports;
import org.dtn.lang.generator.Subject;

/** Measures TChecker and the prototype of André, Eichler, Jacobs and Karra, once for each task. */
final class Peers {
  /** The prototype reads no files, so it gets its own encoding of the model. */
  private static final String PROTOTYPE_CALL =
      """
      import sys, time
      sys.path.insert(0, sys.argv[1])
      from %s import %s as model
      from dtn.dtn_minus import DTNMinus
      from dtn.dtn_with_inv import DTNWithInv
      start = time.perf_counter()
      %s
      print("SECONDS", time.perf_counter() - start)
      print("ANSWER", *answer)
      """;

  private final Subprocesses processes;
  private final Duration limit;
  private final Path scratch;
  private final Optional<Path> tchecker;
  private final Optional<Path> fischerScript;
  private final Optional<Path> prototype;

  Peers(
      Subprocesses processes,
      Duration limit,
      Path scratch,
      Optional<Path> tchecker,
      Optional<Path> fischerScript,
      Optional<Path> prototype) {
    this.fischerScript = fischerScript;
    this.processes = processes;
    this.limit = limit;
    this.scratch = scratch;
    this.tchecker = tchecker;
    this.prototype = prototype;
  }

  Outcome prototypeOnStar(int arms) {
    return prototype(
        "examples.examples_minreach",
        "star_" + arms,
        "s = DTNMinus(model); s.get_summary_automaton(); answer = s.get_min_reach_time().values()",
        times -> AnswerText.earliest(Arrays.stream(times.split(" ")).mapToLong(Long::parseLong)));
  }

  Outcome prototypeOnGossip(int ticks) {
    return prototype(
        "examples.examples_dtns",
        "gcs_" + ticks,
        "s = DTNWithInv(model); s.check_valid_summary_automaton(); answer = [s.cutoff]",
        size -> AnswerText.cutoff(Integer.parseInt(size)));
  }

  private Outcome prototype(
      String module, String model, String work, UnaryOperator<String> spelling) {
    Optional<Path> python = Subprocesses.onPath("python3");
    if (prototype.filter(Files::isDirectory).isEmpty() || python.isEmpty()) {
      return Outcome.none("skipped: needs --prototype and python3");
    }
    String call = PROTOTYPE_CALL.formatted(module, model, work);
    Subprocesses.Exit exit =
        processes.run(
            List.of(python.get().toString(), "-B", "-c", call, prototype.get().toString()), limit);
    if (!exit.succeeded()) {
      return Outcome.none(exit.trouble());
    }
    double seconds = Double.parseDouble(exit.field("SECONDS"));
    return Outcome.of(exit, seconds, OptionalLong.empty(), spelling.apply(exit.field("ANSWER")));
  }

  /** TChecker on our export of the network of the task's size, or else of the summary. */
  Outcome tchecker(Task task) {
    Network network = task.load();
    Property property = task.propertyIn(network);
    Subject subject =
        task.processes() > 0
            ? Subject.network(network, task.processes())
            : Subject.summary(Analysis.of(network).summary(Budget.of(limit)));
    String export = Exports.tchecker(subject, Optional.of(property)).text();
    return tchecker(export, "witness", property.isLiveness(), property.isExistential());
  }

  /**
   * TChecker on its own model of Fischer, with a shared register: can two processes be critical?
   */
  Outcome tcheckerOnFischer(int size) {
    if (fischerScript.isEmpty()) {
      return Outcome.none("skipped: needs --fischer");
    }
    Subprocesses.Exit model =
        processes.run(List.of("bash", fischerScript.get().toString(), "" + size), limit);
    return model.succeeded()
        ? tchecker(model.out(), "cs1,cs2", false, false)
        : Outcome.none(model.trouble());
  }

  private Outcome tchecker(String model, String labels, boolean liveness, boolean existential) {
    String name = liveness ? "tck-liveness" : "tck-reach";
    Optional<Path> program =
        tchecker.isPresent()
            ? tchecker.map(directory -> directory.resolve(name)).filter(Files::isExecutable)
            : Subprocesses.onPath(name);
    if (program.isEmpty()) {
      return Outcome.none("skipped: " + name + " not found");
    }
    Path file = TextFiles.write(scratch.resolve("model.tck"), model);
    String algorithm = liveness ? "couvscc" : "aLU-covreach";
    Subprocesses.Exit exit =
        processes.run(
            List.of(program.get().toString(), "-a", algorithm, "-l", labels, file.toString()),
            limit);
    if (!exit.succeeded()) {
      return Outcome.none(exit.trouble());
    }
    boolean found = Boolean.parseBoolean(exit.field(liveness ? "CYCLE" : "REACHABLE"));
    return Outcome.of(
        exit,
        Double.parseDouble(exit.field("RUNNING_TIME_SECONDS")),
        OptionalLong.of(Long.parseLong(exit.field("VISITED_STATES"))),
        AnswerText.verdict(
            found == existential ? PropertyVerdict.HOLDS : PropertyVerdict.VIOLATED));
  }
}
