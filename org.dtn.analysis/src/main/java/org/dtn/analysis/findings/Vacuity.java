package org.dtn.analysis.findings;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.check.AllSizes;
import org.dtn.analysis.check.Answer;
import org.dtn.analysis.check.FixedSize;
import org.dtn.analysis.check.Knowledge;
import org.dtn.analysis.check.Question;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.Sizes;
import org.dtn.analysis.model.Span;
import org.dtn.analysis.occupancy.Occupancy;
import org.dtn.analysis.result.Finding;
import org.dtn.analysis.run.Run;

/** Properties that hold for a reason that their author is unlikely to have meant. */
final class Vacuity {
  private final Knowledge knowledge;
  private final Network network;
  private final Optional<Sizes> sizes;
  private final List<Timelock> timelocks;

  /** Speaks of one network, or of all. */
  Vacuity(Knowledge knowledge, Optional<Sizes> sizes, List<Timelock> timelocks) {
    this.knowledge = knowledge;
    this.network = knowledge.network();
    this.sizes = sizes;
    this.timelocks =
        timelocks.stream()
            .filter(each -> sizes.isEmpty() || sizes.get().equals(each.run().sizes(network)))
            .toList();
  }

  Optional<Finding> find(Property property, Meter meter) {
    if (property.isExistential()
        || property.kind() == Property.Kind.ALWAYS
        || sizes.filter(each -> !each.covers(property)).isPresent()) {
      return Optional.empty();
    }
    boolean leadsTo = property.kind() == Property.Kind.LEADS_TO;
    if (leadsTo && hasNoRun(variant(property, Property.Kind.POSSIBLY, property.trigger()), meter)) {
      return finding(
          Finding.Kind.NEVER_TRIGGERED,
          property,
          "trivially, because the left side of its '-->' is never true",
          Optional.empty());
    }
    boolean hasDeadline = property.within().isPresent() || property.seeksDeadline();
    Optional<Run> interrupted = hasDeadline ? interruption(property, meter) : Optional.empty();
    if (hasDeadline && interrupted.isEmpty()) {
      return Optional.empty();
    }
    if (hasNoRun(
        variant(property, leadsTo ? property.kind() : Property.Kind.EVENTUALLY, Condition.FALSE),
        meter)) {
      String which = leadsTo ? "no run that meets its left side" : "no run";
      return finding(
          Finding.Kind.NO_DIVERGENT_RUN,
          property,
          "trivially, because " + which + " lets time pass for ever",
          interrupted);
    }
    return interrupted.flatMap(
        run ->
            finding(
                Finding.Kind.NO_DIVERGENT_RUN,
                property,
                "only because time stops: on one run it is still waiting when time gets stuck at "
                    + run.end(),
                interrupted));
  }

  /** A run on which time stops while the deadline of a property that holds is running. */
  private Optional<Run> interruption(Property property, Meter meter) {
    return timelocks.stream()
        .filter(timelock -> timelock.interrupts(network, property))
        .map(Timelock::run)
        .findFirst()
        .filter(
            run -> {
              // Any deadline that holds answers 'within ?'.
              long deadline = property.within().orElse(run.end().floor().longValueExact() + 1);
              Question question =
                  new Question(network, property.withDeadline(OptionalLong.of(deadline)));
              return isRuledOut(
                  sizes
                      .map(each -> FixedSize.answer(knowledge, question, each, meter))
                      .orElseGet(() -> AllSizes.answer(knowledge, question, meter)));
            });
  }

  private boolean hasNoRun(Property variant, Meter meter) {
    if (sizes.isPresent()) {
      return isRuledOut(
          FixedSize.answer(knowledge, new Question(network, variant), sizes.get(), meter));
    }
    Occupancy occupancy = knowledge.occupancy();
    return new Question(occupancy.network(), variant)
        .searchIn(occupancy.bestSummary(meter), meter)
        .isEmpty();
  }

  private static boolean isRuledOut(Answer answer) {
    return answer.isKnown() && answer.witness().isEmpty();
  }

  private static Property variant(Property property, Property.Kind kind, Condition condition) {
    return new Property(
        property.name(),
        property.processes(),
        property.roles(),
        kind,
        property.trigger(),
        condition,
        OptionalLong.empty(),
        false,
        Optional.empty(),
        "",
        Span.NONE);
  }

  private Optional<Finding> finding(
      Finding.Kind kind, Property property, String how, Optional<Run> run) {
    String scope =
        sizes
            .filter(each -> !network.hasFixedSize())
            .map(each -> "With " + Sizes.processes(each.total()) + ", the")
            .orElse("The");
    return Optional.of(
        new Finding(
            kind,
            scope + " property '" + property.name() + "' holds " + how + ".",
            property.span(),
            true,
            run));
  }
}
