package org.dtn.lang.ide.feature;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dtn.analysis.model.DeclaredLocation;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Span;
import org.dtn.analysis.result.Cutoff;
import org.dtn.analysis.result.Guard;
import org.dtn.lang.ide.verification.ResultWords;
import org.dtn.lang.ide.verification.Results;
import org.dtn.report.story.Words;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;

/** Adds what the analysis knows to the language's warnings about non-persistent guard locations. */
final class NonPersistentGuards {
  private static final int MOST_GROUPS = 4;

  private final Optional<Results> results;
  private final Map<Span, List<Guard>> byCause = new HashMap<>();

  NonPersistentGuards(Optional<Results> results) {
    this.results = results;
    List<Guard> guards =
        results.flatMap(known -> known.cutoff().answer()).map(Cutoff::guards).orElse(List.of());
    if (guards.isEmpty()) {
      return;
    }
    BitSet left = new BitSet();
    network().locations().stream()
        .filter(location -> !location.isPersistent())
        .forEach(location -> left.set(location.declared().index()));
    for (Guard guard : guards) {
      if (left.get(guard.location())) {
        DeclaredLocation location = location(guard);
        byCause
            .computeIfAbsent(
                location.urgent() ? location.span() : location.invariantSpan(),
                span -> new ArrayList<>())
            .add(guard);
      }
    }
  }

  /**
   * Leaves the warning as it is until the guard locations under this invariant, or urgency, have a
   * status.
   */
  void refine(Diagnostic diagnostic, Span cause) {
    List<Guard> guards = byCause.get(cause);
    if (guards == null) {
      return;
    }
    String subject =
        guards.size() == 1
            ? "Guard location " + names(guards) + " is not persistent"
            : "Guard locations " + names(guards) + " are not persistent";
    Optional<Guard> trouble = guards.stream().filter(NonPersistentGuards::mayBeEmpty).findFirst();
    if (trouble.isEmpty()) {
      diagnostic.setSeverity(DiagnosticSeverity.Information);
      diagnostic.setMessage(subject + ", but " + statuses(guards) + ".");
    } else {
      diagnostic.setMessage(
          subject
              + ", and "
              + statuses(guards)
              + ". "
              + Words.sentence(trouble.get().explanation())
              + " "
              + stillExact());
    }
  }

  private static boolean mayBeEmpty(Guard guard) {
    return guard.status() == Guard.Status.GAPS || guard.status() == Guard.Status.UNKNOWN;
  }

  private String statuses(List<Guard> guards) {
    Map<String, List<Guard>> groups =
        guards.stream()
            .collect(
                Collectors.groupingBy(
                    ResultWords::status, LinkedHashMap::new, Collectors.toList()));
    if (groups.size() == 1) {
      return (guards.size() == 1 ? "" : "each is ") + ResultWords.status(guards.get(0));
    }
    return groups.entrySet().stream()
            .limit(MOST_GROUPS)
            .map(
                group ->
                    names(group.getValue())
                        + (group.getValue().size() == 1 ? " is " : " are ")
                        + group.getKey())
            .collect(Collectors.joining("; "))
        + (groups.size() > MOST_GROUPS ? "; the report has the rest" : "");
  }

  private String stillExact() {
    boolean timesExact =
        results
            .orElseThrow()
            .earliest()
            .answer()
            .filter(times -> times.limitation().isEmpty())
            .isPresent();
    return "Every verdict of holds or violated is still exact"
        + (timesExact
            ? ", and so are the earliest times."
            : "; earliest times marked ? are lower bounds.");
  }

  private String names(List<Guard> guards) {
    return ResultWords.list(guards.stream().map(this::location).map(network()::nameOf).toList());
  }

  private DeclaredLocation location(Guard guard) {
    return network().declaredLocations().get(guard.location());
  }

  private Network network() {
    return results.orElseThrow().network();
  }
}
