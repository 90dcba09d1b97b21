package org.dtn.report.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.dtn.analysis.Analysis;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.result.Cutoff;
import org.dtn.analysis.result.Earliest;
import org.dtn.analysis.result.Finding;
import org.dtn.analysis.result.PerLocation;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.Windows;

/**
 * What is known of a model, for presentation. Any part may be missing, as it is while an editor's
 * analysis is still under way.
 */
public record ModelResults(
    Network network,
    Optional<PerLocation<Earliest>> earliest,
    Optional<PerLocation<Windows>> windows,
    Optional<Cutoff> cutoff,
    List<PropertyResult> properties,
    List<Finding> findings) {

  public ModelResults {
    properties = List.copyOf(properties);
    findings = List.copyOf(findings);
  }

  /** The model alone. */
  public static ModelResults of(Network network) {
    return new ModelResults(
        network, Optional.empty(), Optional.empty(), Optional.empty(), List.of(), List.of());
  }

  /** Everything that a report shows. Each property and each analysis gets a budget of its own. */
  public static ModelResults gather(Analysis analysis, Supplier<Budget> budgets) {
    List<PropertyResult> verdicts =
        analysis.network().properties().stream()
            .map(property -> analysis.check(property, budgets.get()))
            .toList();
    return gatherForPicture(analysis, budgets)
        .withProperties(verdicts)
        .withWindows(analysis.windows(budgets.get()))
        .withFindings(analysis.findings(budgets.get()));
  }

  /** What the picture of the automaton shows: earliest times and the status of guard locations. */
  public static ModelResults gatherForPicture(Analysis analysis, Supplier<Budget> budgets) {
    return of(analysis.network())
        .withEarliest(analysis.earliest(budgets.get()))
        .withCutoff(analysis.cutoff(1, budgets.get()));
  }

  public ModelResults withEarliest(PerLocation<Earliest> value) {
    return new ModelResults(network, Optional.of(value), windows, cutoff, properties, findings);
  }

  public ModelResults withWindows(PerLocation<Windows> value) {
    return new ModelResults(network, earliest, Optional.of(value), cutoff, properties, findings);
  }

  public ModelResults withCutoff(Cutoff value) {
    return new ModelResults(network, earliest, windows, Optional.of(value), properties, findings);
  }

  public ModelResults withProperties(List<PropertyResult> value) {
    return new ModelResults(network, earliest, windows, cutoff, value, findings);
  }

  public ModelResults withFindings(List<Finding> value) {
    return new ModelResults(network, earliest, windows, cutoff, properties, value);
  }
}
