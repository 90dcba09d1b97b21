package org.dtn.analysis.survey;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.check.Knowledge;
import org.dtn.analysis.flooding.Flooding;
import org.dtn.analysis.result.Cutoff;
import org.dtn.analysis.result.Guard;
import org.dtn.analysis.run.Run;

/** Adds up a cutoff from the teams, or says why there is none. */
public final class CutoffSearch {
  private final Knowledge knowledge;
  private final int observed;
  private Flooding flooding;

  public CutoffSearch(Knowledge knowledge, int observed) {
    this.knowledge = knowledge;
    this.observed = observed;
    this.flooding = new Flooding(knowledge.occupancy());
  }

  public void compute(Meter meter) {
    flooding = knowledge.flooding(flooding, meter);
  }

  public Cutoff result(Optional<String> whyCutShort) {
    List<Guard> guards = flooding.guards();
    if (whyCutShort.isPresent() || !flooding.isComplete()) {
      return new Cutoff(
          OptionalInt.empty(),
          observed,
          guards,
          Optional.empty(),
          whyCutShort.orElseGet(() -> obstacle(guards)));
    }
    int helpers = flooding.certificate().map(Run::processes).orElse(0);
    String reason =
        helpers == 0
            ? observed + " observed; no guard location is reachable"
            : observed + " observed and " + helpers + " to keep the guard locations occupied";
    return new Cutoff(
        OptionalInt.of(observed + helpers), observed, guards, flooding.certificate(), reason);
  }

  private String obstacle(List<Guard> guards) {
    return named(guards, Guard.Status.GAPS)
        .map(name -> name + " cannot be kept occupied")
        .or(
            () ->
                named(guards, Guard.Status.UNKNOWN)
                    .map(name -> "no team was found that keeps " + name + " occupied"))
        .orElse("no one run was found that reaches every guard location at its earliest time");
  }

  private Optional<String> named(List<Guard> guards, Guard.Status status) {
    return guards.stream()
        .filter(guard -> guard.status() == status)
        .findFirst()
        .map(guard -> knowledge.occupancy().network().locationName(guard.location()));
  }
}
