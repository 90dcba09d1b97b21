package org.dtn.report.story;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.dtn.analysis.model.DeclaredLocation;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.result.Cutoff;
import org.dtn.analysis.result.Deadline;
import org.dtn.analysis.result.Finding;
import org.dtn.analysis.result.Guard;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.PropertyVerdict;
import org.dtn.analysis.result.Witness;
import org.dtn.analysis.run.Configuration;
import org.dtn.analysis.run.Rational;
import org.dtn.analysis.run.Run;
import org.dtn.report.story.RunStory.Ending;

/**
 * Why a run is told.
 *
 * @param marks the moments that matter to that, beside the run's own
 * @param decision what settles an LTL formula
 * @param keptOccupied the locations that the run never leaves empty once it has reached them
 */
record Purpose(
    String id,
    String title,
    List<String> conclusion,
    Ending ending,
    List<Event> marks,
    Optional<String> decision,
    List<DeclaredLocation> keptOccupied) {

  static Purpose ofItsOwn(Network network) {
    return new Purpose(
        "run",
        "Run of " + network.name(),
        List.of(),
        Ending.PLAIN,
        List.of(),
        Optional.empty(),
        List.of());
  }

  static Purpose of(Network network, Cutoff cutoff) {
    List<DeclaredLocation> occupied =
        cutoff.guards().stream()
            .filter(guard -> guard.status() != Guard.Status.UNREACHABLE)
            .map(guard -> network.declaredLocations().get(guard.location()))
            .toList();
    String conclusion =
        (occupied.size() == 1 ? "" : "Each of ")
            + Words.list(occupied.stream().map(network::nameOf).toList())
            + " is reached at its earliest time and never left empty again.";
    return new Purpose(
        RunStory.FLOODING_ID,
        "Flooding run",
        List.of(conclusion),
        Ending.PLAIN,
        List.of(),
        Optional.empty(),
        occupied);
  }

  static Purpose of(Finding finding) {
    boolean stuck = finding.kind() == Finding.Kind.STUCK_TIME;
    return new Purpose(
        "finding:" + finding.kind().code() + ":" + finding.span().offset(),
        (stuck ? "Run to a state in which time cannot go on" : "Run behind a warning")
            + (finding.span().line() > 0 ? " (line " + finding.span().line() + ")" : ""),
        List.of(Words.sentence("Warning: " + finding.message())),
        stuck ? Ending.STUCK : Ending.PLAIN,
        List.of(),
        Optional.empty(),
        List.of());
  }

  static Purpose of(Network network, PropertyResult result, Witness witness, Cast cast) {
    // Unless it refutes every deadline, the run of a `within ?` refutes one less than the least.
    Optional<Deadline> least =
        result
            .deadline()
            .filter(each -> result.verdict() != PropertyVerdict.VIOLATED && each.atLeast() > 0);
    Property property =
        least
            .map(each -> result.property().withDeadline(OptionalLong.of(each.atLeast() - 1)))
            .orElse(result.property());
    Optional<FormulaStory> formula =
        property.formula().map(unused -> new FormulaStory(network, property, witness.run(), cast));
    List<String> conclusion =
        new ArrayList<>(
            formula
                .map(FormulaStory::sentences)
                .orElseGet(new Conclusion(network, property, witness, cast)::sentences));
    String kind = property.isExistential() ? "Witness for " : "Counterexample to ";
    Ending ending = property.isExistential() ? Ending.REACHED : Ending.VIOLATED;
    conclusion.addAll(idlers(network, property, witness, cast));
    if (least.isPresent()) {
      kind = "A slow run of ";
      ending = Ending.WAITING;
      conclusion.add(
          "So "
              + property.within().getAsLong()
              + " is not enough: the answer comes "
              + least.get().text()
              + ".");
    } else if (result.deadline().isPresent()) {
      conclusion.add("So no deadline is enough.");
    }
    return new Purpose(
        RunStory.idOf(property),
        kind + property.name() + ": " + Words.oneLine(property.text()),
        List.copyOf(conclusion),
        ending,
        marks(property, witness),
        formula.map(FormulaStory::decision),
        List.of());
  }

  private static List<String> idlers(
      Network network, Property property, Witness witness, Cast cast) {
    Run run = witness.run();
    Configuration end = Configuration.endOf(network, run);
    return witness.idlers(property).stream()
        .map(
            process ->
                cast.name(process)
                    + " waits in "
                    + network.locations().get(end.location(process)).name()
                    + " for ever: no invariant makes it leave.")
        .toList();
  }

  private static List<Event> marks(Property property, Witness witness) {
    List<Event> marks = new ArrayList<>();
    if (property.kind() == Property.Kind.LEADS_TO || property.formula().isPresent()) {
      marks.add(new Event(Event.Kind.TRIGGER, witness.time(), witness.steps()));
    }
    if (property.within().isPresent()) {
      Rational deadline = witness.time().plus(Rational.of(property.within().getAsLong()));
      if (deadline.compareTo(witness.run().end()) <= 0) {
        marks.add(Chronology.markAfter(witness.run(), Event.Kind.DEADLINE, deadline));
      }
    }
    return marks;
  }
}
