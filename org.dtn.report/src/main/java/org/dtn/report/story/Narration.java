package org.dtn.report.story;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.ConditionText;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.run.Replay;
import org.dtn.analysis.run.Run;

/**
 * An event in words. All but {@code what} are empty where they do not apply.
 *
 * @param who the process that moves
 * @param what such as {@code idle -> busy}, or a remark on an event that is no step
 * @param when such as {@code when x >= 2}
 * @param sees such as {@code sees #2 in high[0]}
 * @param reset such as {@code reset x}
 */
public record Narration(String who, String what, String when, String sees, String reset) {

  static Narration of(RunStory story, Event event) {
    return switch (event.kind()) {
      case STEP -> step(story, event);
      case START -> remark(start(story));
      case TRIGGER -> remark("the left side of --> is true here");
      case DEADLINE -> remark("the deadline");
      case LOOP -> remark(loopStart(story.run()));
      case END -> remark(end(story));
    };
  }

  /** The clauses of the step's edge, in the order of the language. */
  public String details() {
    return Stream.of(when, sees, reset)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }

  private static Narration remark(String text) {
    return new Narration("", text, "", "", "");
  }

  private static Narration step(RunStory story, Event event) {
    Network network = story.network();
    Run.Step step = story.step(event);
    Replay.Move move = story.move(event);
    Condition guard = network.edges().get(move.edge()).guard();
    List<String> seen =
        move.seen().stream()
            .map(
                other ->
                    story.cast().name(other.process())
                        + " in "
                        + network.locationName(other.location()))
            .toList();
    List<String> resets = step.resets().stream().map(network.clocks()::get).toList();
    return new Narration(
        story.cast().name(step.process()),
        network.locationName(step.from()) + " -> " + network.locationName(step.to()),
        guard.equals(Condition.TRUE) ? "" : "when " + ConditionText.of(network, guard),
        seen.isEmpty() ? "" : "sees " + Words.list(seen),
        resets.isEmpty() ? "" : "reset " + Words.list(resets));
  }

  private static String start(RunStory story) {
    Map<Integer, List<Integer>> byLocation = new LinkedHashMap<>();
    List<Integer> initial = story.run().initial();
    for (int process = 0; process < initial.size(); process++) {
      byLocation.computeIfAbsent(initial.get(process), key -> new ArrayList<>()).add(process);
    }
    StringJoiner text = new StringJoiner("; ");
    byLocation.forEach(
        (location, processes) -> {
          boolean everybody = byLocation.size() == 1 && processes.size() > 1;
          text.add(
              (everybody ? "all" : story.cast().group(processes))
                  + (processes.size() == 1 ? " starts in " : " start in ")
                  + story.network().locationName(location));
        });
    return text.toString();
  }

  private static String loopStart(Run run) {
    boolean idle = run.loop().orElseThrow().step() == run.steps().size();
    return idle ? "the loop starts, and has no steps" : "the loop starts";
  }

  private static String end(RunStory story) {
    Run run = story.run();
    if (run.loop().isEmpty()) {
      String ending =
          switch (story.ending()) {
            case PLAIN -> "the run ends";
            case VIOLATED -> "the property is violated here";
            case REACHED -> "the condition is true here";
            case STUCK -> "time is stuck";
          };
      return run.steps().isEmpty() ? "nobody has moved; " + ending : ending;
    }
    Run.Loop loop = run.loop().get();
    if (loop.step() == run.steps().size()) {
      return "nobody moves, and time passes for ever";
    }
    return loop.periodic()
        ? "the loop repeats for ever, with period " + run.end().minus(loop.time())
        : "the loop's steps repeat for ever, at times that shift a little each round";
  }
}
