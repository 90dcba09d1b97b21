package org.dtn.analysis.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.check.Knowledge;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.Sizes;
import org.dtn.analysis.occupancy.Occupancy;
import org.dtn.analysis.result.Finding;

/** Looks for likely modelling mistakes, each kind with a bounded effort. */
public final class Findings {
  private static final long EFFORT = 40_000;

  private final Knowledge knowledge;
  private final Optional<Sizes> sizes;
  private final List<Finding> found = new ArrayList<>();

  /** With one network given, also looks for properties that hold trivially in that one. */
  public Findings(Knowledge knowledge, Optional<Sizes> sizes) {
    this.knowledge = knowledge;
    this.sizes = sizes;
  }

  public void compute(Meter meter) {
    Occupancy occupancy = knowledge.occupancy();
    long effort = EFFORT + 8 * occupancy.plain().size();
    found.addAll(DeadParts.find(occupancy, effort, meter));
    StuckTime stuckTime = new StuckTime(knowledge, found::add);
    meter.attempt(5 * effort, limited -> stuckTime.find(sizes, effort, limited));
    // Searching one network for each property is worth its cost only where time can stop.
    Optional<Sizes> only =
        Sizes.fixedBy(knowledge.network())
            .or(() -> sizes.filter(any -> !stuckTime.timelocks().isEmpty()));
    Vacuity inAll = new Vacuity(knowledge, Optional.empty(), stuckTime.timelocks());
    Vacuity inOne = new Vacuity(knowledge, only, stuckTime.timelocks());
    for (Property property : occupancy.network().properties()) {
      meter
          .search(effort, limited -> inAll.find(property, limited))
          .or(
              () ->
                  only.flatMap(
                      one -> meter.search(effort, limited -> inOne.find(property, limited))))
          .or(
              () ->
                  meter.search(effort, limited -> UnmetPremises.find(knowledge, property, limited)))
          .ifPresent(found::add);
    }
  }

  public List<Finding> result() {
    return found.stream()
        .sorted(Comparator.comparingInt(finding -> finding.span().offset()))
        .toList();
  }
}
