package org.dtn.cli.json;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.dtn.analysis.run.Rational;
import org.dtn.analysis.run.Replay;
import org.dtn.analysis.run.Run;

/** Collects the fields of one run, in any order. */
final class RunBuilder {
  private static final int MAX_LENGTH = 1_000_000;

  private final JsonInput json;
  private final Map<String, Integer> locations;
  private final Map<String, Integer> clocks;
  private final List<Integer> initial = new ArrayList<>();
  private final List<Run.Step> steps = new ArrayList<>();
  private int processes;
  private Rational end = Rational.ZERO;
  private Optional<Run.Loop> loop = Optional.empty();
  private Optional<Replay.Rejected> mismatch = Optional.empty();

  RunBuilder(JsonInput json, Map<String, Integer> locations, Map<String, Integer> clocks) {
    this.json = json;
    this.locations = locations;
    this.clocks = clocks;
  }

  /** Skips a field that it does not know, which a later release may have added. */
  void read(String field) throws IOException {
    switch (field) {
      case "processes" -> processes = json.natural();
      case "initial" -> json.array(MAX_LENGTH, index -> initial.add(location(OptionalInt.empty())));
      case "steps" -> json.array(MAX_LENGTH, index -> steps.add(new StepFields(index).read()));
      case "end" -> end = json.time();
      case "loop" ->
          loop = json.skipNull() ? Optional.empty() : Optional.of(new LoopFields().read());
      default -> json.skip();
    }
  }

  SavedRun build(Optional<String> label, Set<String> fields) throws IOException {
    json.require(fields, "the run", "processes", "initial", "steps", "end");
    if (processes != initial.size()) {
      throw json.malformed(
          "\"processes\" is " + processes + ", but \"initial\" has length " + initial.size());
    }
    return new SavedRun(label, new Run(initial, steps, end, loop), mismatch);
  }

  private int location(OptionalInt step) throws IOException {
    return resolve(locations, "location", step);
  }

  private int resolve(Map<String, Integer> known, String kind, OptionalInt step)
      throws IOException {
    String name = json.string();
    Integer index = known.get(Normalizer.normalize(name, Normalizer.Form.NFC));
    if (index == null && mismatch.isEmpty()) {
      String reason = "the model has no " + kind + " " + JsonInput.quote(name);
      mismatch = Optional.of(new Replay.Rejected(step, reason));
    }
    return index == null ? -1 : index;
  }

  private final class StepFields {
    private final OptionalInt index;
    private final List<Integer> resets = new ArrayList<>();
    private Rational time = Rational.ZERO;
    private int process;
    private int from;
    private int to;

    StepFields(int index) {
      this.index = OptionalInt.of(index);
    }

    Run.Step read() throws IOException {
      Set<String> fields = json.object(this::field);
      json.require(fields, "steps[" + index.getAsInt() + "]", "time", "process", "from", "to");
      return new Run.Step(time, process, from, to, resets);
    }

    private void field(String name) throws IOException {
      switch (name) {
        case "time" -> time = json.time();
        case "process" -> process = json.natural();
        case "from" -> from = location(index);
        case "to" -> to = location(index);
        case "reset" -> json.array(MAX_LENGTH, each -> resets.add(resolve(clocks, "clock", index)));
        default -> json.skip();
      }
    }
  }

  private final class LoopFields {
    private int step;
    private Rational time = Rational.ZERO;
    private boolean periodic = true;

    Run.Loop read() throws IOException {
      json.require(json.object(this::field), "the loop", "step", "time");
      return new Run.Loop(step, time, periodic);
    }

    private void field(String name) throws IOException {
      switch (name) {
        case "step" -> step = json.natural();
        case "time" -> time = json.time();
        case "periodic" -> periodic = json.bool();
        default -> json.skip();
      }
    }
  }
}
