package org.dtn.report.story;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.result.Cutoff;
import org.dtn.analysis.result.Finding;
import org.dtn.analysis.result.Guard;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.Witness;
import org.dtn.analysis.run.Rational;
import org.dtn.analysis.run.Replay;
import org.dtn.analysis.run.Replayer;
import org.dtn.analysis.run.Run;

/**
 * A run made ready for people: its processes by name, its events in order, and why it matters. The
 * text, the timeline and the report all tell it from here.
 */
public final class RunStory {
  /** The {@link #id()} of the run that certifies the cutoff. */
  public static final String FLOODING_ID = "cutoff";

  private static final int READABLE_STEPS = 200;

  private final Network network;
  private final Run run;
  private final Cast cast;
  private final Purpose purpose;
  private final List<Replay.Move> moves;
  private final List<Event> events;

  /** How the last moment of a finite run is to be read. */
  public enum Ending {
    PLAIN("end"),
    VIOLATED("violated"),
    REACHED("reached"),
    STUCK("stuck");

    private final String word;

    Ending(String word) {
      this.word = word;
    }

    public String word() {
      return word;
    }
  }

  private record Purpose(String id, String title, List<String> conclusion, Ending ending) {}

  private RunStory(Network network, Run run, Cast cast, Purpose purpose, List<Event> marks) {
    Replay replay = Replayer.replay(network, run);
    if (replay instanceof Replay.Rejected rejected) {
      throw new IllegalArgumentException("not a run of the network: " + rejected.reason());
    }
    this.network = network;
    this.run = run;
    this.cast = cast;
    this.purpose = purpose;
    this.moves = ((Replay.Accepted) replay).moves();
    this.events = inOrder(run, marks);
  }

  /** The run behind a verdict, if it claims one. */
  public static Optional<RunStory> of(Network network, PropertyResult result) {
    return result.witness().map(witness -> of(network, result.property(), witness));
  }

  /** The run that keeps the guard locations occupied, if there is one. */
  public static Optional<RunStory> of(Network network, Cutoff cutoff) {
    List<String> occupied =
        cutoff.guards().stream()
            .filter(guard -> guard.status() != Guard.Status.UNREACHABLE)
            .map(guard -> network.locationName(guard.location()))
            .toList();
    String conclusion =
        (occupied.size() == 1 ? "" : "Each of ")
            + Words.list(occupied)
            + " is reached at its earliest time and never left empty again.";
    Purpose purpose = new Purpose(FLOODING_ID, "Flooding run", List.of(conclusion), Ending.PLAIN);
    return cutoff.run().map(run -> unobserved(network, run, purpose));
  }

  /** The run that leads to a finding, if there is one. */
  public static Optional<RunStory> of(Network network, Finding finding) {
    String id = "finding:" + finding.kind().code() + ":" + finding.span().offset();
    boolean stuck = finding.kind() == Finding.Kind.STUCK_TIME;
    Purpose purpose =
        new Purpose(
            id,
            (stuck ? "Run to a state in which time cannot go on" : "Run behind a warning")
                + (finding.span().line() > 0 ? " (line " + finding.span().line() + ")" : ""),
            List.of(Words.sentence("Warning: " + finding.message())),
            stuck ? Ending.STUCK : Ending.PLAIN);
    return finding.run().map(run -> unobserved(network, run, purpose));
  }

  /**
   * A run for its own sake.
   *
   * @throws IllegalArgumentException if the replayer rejects it
   */
  public static RunStory of(Network network, Run run) {
    return unobserved(
        network, run, new Purpose("run", "Run of " + network.name(), List.of(), Ending.PLAIN));
  }

  private static RunStory unobserved(Network network, Run run, Purpose purpose) {
    return new RunStory(network, run, new Cast(run.processes(), 0, List.of()), purpose, List.of());
  }

  private static RunStory of(Network network, Property property, Witness witness) {
    Run run = witness.run();
    Cast cast = new Cast(run.processes(), property.observed(), property.processes());
    List<Event> marks = new ArrayList<>();
    if (property.kind() == Property.Kind.LEADS_TO) {
      marks.add(new Event(Event.Kind.TRIGGER, witness.time(), witness.steps()));
    }
    if (property.within().isPresent()) {
      Rational deadline = witness.time().plus(Rational.of(property.within().getAsLong()));
      long inTime =
          run.steps().stream().filter(step -> step.time().compareTo(deadline) <= 0).count();
      marks.add(new Event(Event.Kind.DEADLINE, deadline, (int) inTime));
    }
    Purpose purpose =
        new Purpose(
            idOf(property),
            (property.isExistential() ? "Witness for " : "Counterexample to ")
                + property.name()
                + ": "
                + Words.oneLine(property.text()),
            new Conclusion(network, property, witness, cast).sentences(),
            property.isExistential() ? Ending.REACHED : Ending.VIOLATED);
    return new RunStory(network, run, cast, purpose, marks);
  }

  /** The {@link #id()} of the run behind a property's verdict. */
  public static String idOf(Property property) {
    return "property:" + property.name();
  }

  private static List<Event> inOrder(Run run, List<Event> marks) {
    List<Event> events = new ArrayList<>(marks);
    events.add(new Event(Event.Kind.START, Rational.ZERO, 0));
    for (int index = 0; index < run.steps().size(); index++) {
      events.add(new Event(Event.Kind.STEP, run.steps().get(index).time(), index));
    }
    run.loop().ifPresent(loop -> events.add(new Event(Event.Kind.LOOP, loop.time(), loop.step())));
    events.add(new Event(Event.Kind.END, run.end(), run.steps().size()));
    events.sort(
        Comparator.comparingInt(Event::steps)
            .thenComparing(Event::time)
            .thenComparing(Event::kind));
    return List.copyOf(events);
  }

  /** The whole story in plain text. A very long run is abridged, and says so. */
  public List<String> lines() {
    return lines(READABLE_STEPS);
  }

  /** The story with at most this many steps: those of the observed processes come first. */
  public List<String> lines(int maxSteps) {
    return new PlainText(this).lines(maxSteps);
  }

  /** Names this run among those of its model. */
  public String id() {
    return purpose.id();
  }

  public String title() {
    return purpose.title();
  }

  /** Why the run matters, in sentences; conditions stand in backquotes. */
  public List<String> conclusion() {
    return purpose.conclusion();
  }

  public Ending ending() {
    return run.loop().isPresent() ? Ending.PLAIN : purpose.ending();
  }

  public Network network() {
    return network;
  }

  public Run run() {
    return run;
  }

  public Cast cast() {
    return cast;
  }

  /** From the start to the end, in the order in which they happen. */
  public List<Event> events() {
    return events;
  }

  /** The step of an event that is one. */
  public Run.Step step(Event event) {
    return run.steps().get(event.steps());
  }

  /** The edge of an event that is a step, and who was seen. */
  public Replay.Move move(Event event) {
    return moves.get(event.steps());
  }

  /** What happens at an event, in words. */
  public Narration narrate(Event event) {
    return Narration.of(this, event);
  }
}
