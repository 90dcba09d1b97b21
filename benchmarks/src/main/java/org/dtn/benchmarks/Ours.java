package org.dtn.benchmarks;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Measures DTN: the command as a user starts it, and the analysis in a warm JVM. */
final class Ours {
  private static final int LAST_CODE_WITH_A_VERDICT = 1;
  private static final double SECONDS_NOT_WORTH_REPEATING = 10;

  private final Path launcher;
  private final Subprocesses processes;
  private final Duration limit;
  private final int runs;
  private Subprocesses.Exit idle;

  Ours(Path root, Subprocesses processes, Duration limit, int runs) {
    launcher = root.resolve("org.dtn.cli/target/dtn/bin/dtn");
    this.processes = processes;
    this.limit = limit;
    this.runs = runs;
  }

  /** A JVM that only prints the version. */
  Subprocesses.Exit idle() {
    if (idle == null) {
      idle = cold(List.of("--version"));
    }
    return idle;
  }

  Outcome measure(Task task) {
    Subprocesses.Exit cold = cold(task.command());
    if (cold.code().orElse(Integer.MAX_VALUE) > LAST_CODE_WITH_A_VERDICT) {
      return Outcome.none(cold.trouble());
    }
    Subprocesses.Exit warm = warm(task);
    if (!warm.succeeded()) {
      return Outcome.none("warm JVM: " + warm.trouble());
    }
    String answer = warm.field("ANSWER");
    String printed = printedAnswer(task, cold.out()).orElse(answer);
    if (!printed.equals(answer)) {
      return Outcome.none("the command says " + printed + ", the warm JVM " + answer);
    }
    OptionalLong states = OptionalLong.of(Long.parseLong(warm.field("STATES")));
    return Outcome.of(cold, Double.parseDouble(warm.field("SECONDS")), states, answer);
  }

  /** The run with the median time. */
  private Subprocesses.Exit cold(List<String> arguments) {
    List<String> command = new ArrayList<>(List.of("sh", launcher.toString()));
    command.addAll(arguments);
    List<Subprocesses.Exit> exits = new ArrayList<>();
    while (exits.size() < runs) {
      Subprocesses.Exit exit = processes.run(command, limit);
      if (exit.code().isEmpty() || exit.seconds() > SECONDS_NOT_WORTH_REPEATING) {
        return exit;
      }
      exits.add(exit);
    }
    exits.sort(Comparator.comparingDouble(Subprocesses.Exit::seconds));
    return exits.get(runs / 2);
  }

  private Subprocesses.Exit warm(Task task) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseSerialGC", "-XX:MaxRAMPercentage=70", "-Xss64m"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), WarmRun.class.getName()));
    command.addAll(task.serialized());
    return processes.run(command, limit.multipliedBy(2).plusSeconds(30));
  }

  private static String printedResult(Task task, JsonObject result) {
    if (result.has("tight") && result.get("tight").getAsBoolean()) {
      return AnswerText.deadline(result.get("within").getAsLong());
    }
    JsonElement run = result.get("run");
    return AnswerText.withRun(
        result.get("verdict").getAsString(),
        task.property().isEmpty() && !run.isJsonNull()
            ? OptionalInt.of(run.getAsJsonObject().getAsJsonArray("initial").size())
            : OptionalInt.empty());
  }

  /** Empty for the summary, which is a model and not an answer. */
  private static Optional<String> printedAnswer(Task task, String out) {
    Supplier<JsonObject> json = () -> JsonParser.parseString(out).getAsJsonObject();
    return switch (task.question()) {
      case SUMMARY -> Optional.empty();
      case VALIDATE -> Optional.of(AnswerText.VALID);
      case CUTOFF -> Optional.of(AnswerText.cutoff(json.get().get("cutoff").getAsInt()));
      case CHECK ->
          Optional.of(
              json.get().getAsJsonObject("properties").asMap().values().stream()
                  .map(result -> printedResult(task, result.getAsJsonObject()))
                  .collect(Collectors.joining(", ")));
      case MINREACH ->
          Optional.of(
              AnswerText.earliest(
                  json.get().getAsJsonObject("locations").asMap().values().stream()
                      .map(location -> location.getAsJsonObject().get("time"))
                      .filter(time -> !time.isJsonNull())
                      .mapToLong(JsonElement::getAsLong)));
    };
  }
}
