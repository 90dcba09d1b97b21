package org.dtn.report.page;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.run.Replay;
import org.dtn.analysis.run.Run;
import org.dtn.report.automaton.AutomatonPicture;
import org.dtn.report.markup.Tag;
import org.dtn.report.story.Event;
import org.dtn.report.story.RunStory;
import org.dtn.report.timeline.TimelinePicture;

/** A run as the JSON that stepper.js plays; its {@code Script} type lists the fields. */
final class RunScript {
  private RunScript() {}

  static String of(RunStory story, TimelinePicture timeline, AutomatonPicture automaton) {
    Network network = story.network();
    Run run = story.run();
    String places =
        Stream.concat(run.initial().stream(), run.steps().stream().map(Run.Step::to))
            .distinct()
            .map(
                location ->
                    "\""
                        + location
                        + "\":{\"name\":"
                        + string(network.locationName(location))
                        + ",\"node\":"
                        + automaton.nodeOf(location)
                        + "}")
            .collect(Collectors.joining(",", "{", "}"));
    Stream<String> processes = IntStream.range(0, run.processes()).mapToObj(story.cast()::name);
    Stream<String> events =
        IntStream.range(0, story.events().size())
            .mapToObj(
                index ->
                    event(story, story.events().get(index), timeline.position(index), automaton));
    return "{\"clocks\":"
        + array(network.clocks().stream().map(RunScript::string))
        + ",\"processes\":"
        + array(processes.map(RunScript::string))
        + ",\"observed\":"
        + story.cast().observed()
        + ",\"initial\":"
        + array(run.initial().stream())
        + ",\"places\":"
        + places
        + ",\"events\":"
        + array(events)
        + "}";
  }

  private static String event(RunStory story, Event event, double x, AutomatonPicture automaton) {
    String moment = "{\"time\":" + string(event.time().toString()) + ",\"x\":" + Tag.number(x);
    if (!event.isStep()) {
      return moment + "}";
    }
    Run.Step step = story.step(event);
    Replay.Move move = story.move(event);
    return moment
        + ",\"step\":{\"process\":"
        + step.process()
        + ",\"to\":"
        + step.to()
        + ",\"resets\":"
        + array(step.resets().stream())
        + ",\"seen\":"
        + array(move.seen().stream().map(Replay.Sighting::process))
        + ",\"arc\":"
        + automaton.arcOf(move.edge())
        + "}}";
  }

  private static String array(Stream<?> items) {
    return items.map(Object::toString).collect(Collectors.joining(",", "[", "]"));
  }

  private static String string(String text) {
    StringBuilder out = new StringBuilder("\"");
    text.chars()
        .forEach(
            unit -> {
              boolean plain = unit >= ' ' && unit != '"' && unit != '\\';
              out.append(
                  plain ? Character.toString(unit) : String.format(Locale.ROOT, "\\u%04x", unit));
            });
    return out.append('"').toString();
  }
}
