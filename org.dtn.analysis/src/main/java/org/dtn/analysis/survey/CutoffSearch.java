package org.dtn.analysis.survey;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.check.Knowledge;
import org.dtn.analysis.flooding.Flooding;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Sizes;
import org.dtn.analysis.result.Cutoff;
import org.dtn.analysis.result.Guard;
import org.dtn.analysis.run.RunWording;

/** Adds up a cutoff from the teams, or says why there is none. */
public final class CutoffSearch {
  private final Knowledge knowledge;
  private final Network network;
  private final int observed;
  private final Optional<List<Integer>> observedRoles;
  private Flooding flooding;

  public CutoffSearch(Knowledge knowledge, int observed, Optional<List<Integer>> observedRoles) {
    this.knowledge = knowledge;
    this.network = knowledge.network();
    this.observed = observed;
    this.observedRoles = observedRoles;
    this.flooding = new Flooding(knowledge.occupancy());
  }

  public void compute(Meter meter) {
    if (knowledge.isPlain()) {
      flooding = knowledge.flooding(flooding, meter);
    }
  }

  public Cutoff result(Optional<String> whyCutShort) {
    Optional<Sizes> counted =
        Sizes.fixedBy(network).filter(only -> only.total() <= Integer.MAX_VALUE);
    if (counted.isPresent()) {
      return new Cutoff(
          OptionalInt.of((int) counted.get().total()),
          counted,
          observed,
          List.of(),
          Optional.empty(),
          "every role has a count, so there is only one network");
    }
    if (!knowledge.isPlain()) {
      return none(
          List.of(),
          knowledge.extensions()
              + ", so a further process may change what the others can do; properties can still be proved for all sizes");
    }
    List<Guard> guards = DeclaredGuards.of(knowledge.occupancy(), flooding.guards());
    if (whyCutShort.isPresent() || !flooding.isComplete()) {
      return none(guards, whyCutShort.orElseGet(this::obstacle));
    }
    Sizes helpers =
        flooding.certificate().map(run -> run.sizes(network)).orElse(Sizes.uniform(network, 0));
    String reason =
        helpers.total() == 0
            ? observed + " observed; no guard location is reachable"
            : observed + " observed and " + text(helpers) + " to keep the guard locations occupied";
    return new Cutoff(
        OptionalInt.of(observed + (int) helpers.total()),
        observedRoles.map(roles -> together(roles, helpers)),
        observed,
        guards,
        flooding.certificate(),
        reason);
  }

  private Cutoff none(List<Guard> guards, String reason) {
    return new Cutoff(OptionalInt.empty(), observed, guards, Optional.empty(), reason);
  }

  private Sizes together(List<Integer> roles, Sizes helpers) {
    return new Sizes(
        IntStream.range(0, network.roles().size())
            .mapToObj(role -> helpers.of(role) + Collections.frequency(roles, role))
            .toList());
  }

  private String text(Sizes helpers) {
    if (!network.hasNamedRoles()) {
      return String.valueOf(helpers.total());
    }
    return IntStream.range(0, network.roles().size())
        .filter(role -> helpers.of(role) > 0)
        .mapToObj(role -> helpers.of(role) + " of " + network.roles().get(role).name())
        .collect(Collectors.joining(" and "));
  }

  private String obstacle() {
    return named(Guard.Status.GAPS)
        .map(name -> name + " cannot be kept occupied")
        .or(
            () ->
                named(Guard.Status.UNKNOWN)
                    .map(name -> "no team was found that keeps " + name + " occupied"))
        .orElse("no one run was found that reaches every guard location at its earliest time");
  }

  private Optional<String> named(Guard.Status status) {
    return flooding.guards().stream()
        .filter(guard -> guard.status() == status)
        .findFirst()
        .map(guard -> new RunWording(network).location(guard.location()));
  }
}
