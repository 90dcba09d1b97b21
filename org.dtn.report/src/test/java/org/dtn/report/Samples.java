package org.dtn.report;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Edge;
import org.dtn.analysis.model.LocationSet;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.Relation;
import org.dtn.analysis.result.Basis;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.PropertyVerdict;
import org.dtn.analysis.result.Witness;
import org.dtn.analysis.run.Rational;
import org.dtn.analysis.run.Run;
import org.dtn.report.story.RunStory;

/** Models and runs that several tests share. */
public final class Samples {
  public static final int IDLE = 0;
  public static final int POST = 1;
  public static final int DONE = 2;

  private Samples() {}

  /** A process gets done by seeing another on a post, which nobody holds for more than 2. */
  public static Network watch(Property... properties) {
    Sketch sketch =
        new Sketch("Watch", "x")
            .location("idle")
            .location("post", Sketch.clock(Relation.LE, 2))
            .location("done");
    return sketch
        .edge(IDLE, POST, Condition.TRUE, Condition.TRUE, 0)
        .edge(POST, IDLE, Sketch.clock(Relation.GE, 1), Condition.TRUE, 0)
        .edge(IDLE, DONE, Sketch.clock(Relation.GT, 1), sketch.in(POST))
        .build(properties);
  }

  /** An atom of a property of {@link #watch}. */
  public static Condition in(int process, int location) {
    return new Condition.In(process, LocationSet.of(watch().locationName(location), location));
  }

  public static Property property(
      Property.Kind kind,
      Condition trigger,
      Condition condition,
      OptionalLong within,
      String... processes) {
    return new Property(
        "goal",
        List.of(processes),
        kind,
        trigger,
        condition,
        within,
        "the formula",
        Sketch.line(50));
  }

  public static Property property(Property.Kind kind, Condition condition, String... processes) {
    return property(kind, Condition.TRUE, condition, OptionalLong.empty(), processes);
  }

  public static Rational time(String text) {
    return Rational.parse(text).orElseThrow();
  }

  public static Run.Step step(String time, int process, int from, int to, Integer... resets) {
    return new Run.Step(time(time), process, from, to, List.of(resets));
  }

  public static Run run(int processes, String end, Run.Step... steps) {
    return new Run(Collections.nCopies(processes, 0), List.of(steps), time(end), Optional.empty());
  }

  public static Run looping(Run run, int step, String time, boolean periodic) {
    return new Run(
        run.initial(),
        run.steps(),
        run.end(),
        Optional.of(new Run.Loop(step, time(time), periodic)));
  }

  public static PropertyResult result(Property property, Run run, int steps, Rational time) {
    PropertyVerdict verdict =
        property.isExistential() ? PropertyVerdict.HOLDS : PropertyVerdict.VIOLATED;
    return new PropertyResult(
        property,
        verdict,
        Basis.CONCRETE_NETWORK,
        "a run shows it",
        Optional.of(new Witness(run, steps, time)));
  }

  /** A run of {@link #watch} that decides the property after this many steps, at this time. */
  public static RunStory story(Property property, Run run, int steps, String time) {
    return RunStory.of(watch(), result(property, run, steps, time(time))).orElseThrow();
  }

  /** The first process gets done at time 3/2 by seeing the second. */
  public static Run gettingDone() {
    return run(2, "2", step("1", 1, IDLE, POST, 0), step("3/2", 0, IDLE, DONE));
  }

  /** The first of two processes goes to its post and back, every 3, as a run that says so. */
  public static Run rounds(long rounds) {
    return new Run(
        List.of(IDLE, IDLE),
        List.of(step("1", 0, IDLE, POST, 0), step("5/2", 0, POST, IDLE, 0)),
        Rational.of(3 * rounds),
        Optional.empty(),
        List.of(new Run.Repeat(0, 2, rounds, Rational.of(3))));
  }

  /** A family of stages, each entered from the first location by seeing the one before. */
  public static Network chain(int stages) {
    Sketch sketch = new Sketch("Chain", "x").location("idle");
    for (int stage = 0; stage < stages; stage++) {
      sketch.location("stage[" + stage + "]");
      Condition sees = stage == 0 ? Condition.TRUE : sketch.in(stage);
      sketch.edge(
          new Edge(
              0,
              stage + 1,
              Sketch.clock(Relation.GE, 2L * stage),
              sees,
              List.of(),
              Sketch.line(stage == 0 ? 7 : 8)));
    }
    return sketch.build();
  }

  /** One process for each stage of {@link #chain}; the observed one enters the last. */
  public static RunStory throughChain(int stages) {
    Run.Step[] steps =
        IntStream.range(0, stages)
            .mapToObj(
                stage -> step(Integer.toString(2 * stage), (stage + 1) % stages, 0, stage + 1))
            .toArray(Run.Step[]::new);
    Run run = run(stages, Integer.toString(2 * stages), steps);
    Network network = chain(stages);
    Condition last = new Condition.In(0, LocationSet.of(network.locationName(stages), stages));
    return RunStory.of(
            network, result(property(Property.Kind.POSSIBLY, last), run, stages, run.end()))
        .orElseThrow();
  }
}
