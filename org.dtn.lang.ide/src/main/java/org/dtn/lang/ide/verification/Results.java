package org.dtn.lang.ide.verification;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import org.dtn.analysis.Analysis;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.result.Basis;
import org.dtn.analysis.result.Cutoff;
import org.dtn.analysis.result.Earliest;
import org.dtn.analysis.result.Finding;
import org.dtn.analysis.result.Guard;
import org.dtn.analysis.result.Interval;
import org.dtn.analysis.result.PerLocation;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.Verdict;
import org.dtn.analysis.result.Windows;

/** The questions that the editor asks about every network. */
public final class Results {
  private static final Earliest ANY_TIME = new Earliest(OptionalLong.of(0), false, false);
  private static final Windows ALL_TIMES =
      new Windows(List.of(new Interval(0, false, Interval.FOREVER, true)), List.of(), 0, false);

  private final Network network;
  private final Question<PerLocation<Earliest>> earliest;
  private final Map<String, Question<PropertyResult>> verdicts = new LinkedHashMap<>();
  private final Question<Cutoff> cutoff = cutoffFor(1);
  // Findings do not say whether they are all: only the time that they took tells.
  private final Question<List<Finding>> findings =
      new Question<>(
          "modelling mistakes", Analysis::findings, (all, quick) -> quick, reason -> List.of());
  private final Question<PerLocation<Windows>> windows;

  Results(Network network) {
    this.network = network;
    earliest = perLocation("earliest times", Analysis::earliest, ANY_TIME);
    windows = perLocation("occupancy windows", Analysis::windows, ALL_TIMES);
    network.properties().forEach(property -> verdicts.put(property.name(), verdictOf(property)));
  }

  private <T> Question<PerLocation<T>> perLocation(
      String title, BiFunction<Analysis, Budget, PerLocation<T>> method, T unknown) {
    int locations = network.locations().size();
    return new Question<>(
        title,
        method,
        (values, quick) -> values.limitation().isEmpty(),
        reason -> new PerLocation<>(Collections.nCopies(locations, unknown), Optional.of(reason)));
  }

  private static Question<PropertyResult> verdictOf(Property property) {
    return new Question<>(
        "property " + property.name(),
        (analysis, budget) -> analysis.check(property, budget),
        (result, quick) -> result.verdict() != Verdict.UNKNOWN,
        reason ->
            new PropertyResult(property, Verdict.UNKNOWN, Basis.NONE, reason, Optional.empty()));
  }

  private static Question<Cutoff> cutoffFor(int observed) {
    return new Question<>(
        "cutoff",
        (analysis, budget) -> analysis.cutoff(observed, budget),
        (found, quick) -> found.size().isPresent() || isRuledOut(found),
        reason -> new Cutoff(OptionalInt.empty(), observed, List.of(), Optional.empty(), reason));
  }

  private static boolean isRuledOut(Cutoff cutoff) {
    List<Guard.Status> statuses = cutoff.guards().stream().map(Guard::status).toList();
    return statuses.contains(Guard.Status.GAPS) && !statuses.contains(Guard.Status.UNKNOWN);
  }

  public Network network() {
    return network;
  }

  public Question<PerLocation<Earliest>> earliest() {
    return earliest;
  }

  public Question<PerLocation<Windows>> windows() {
    return windows;
  }

  /** The cutoff for one observed process. */
  public Question<Cutoff> cutoff() {
    return cutoff;
  }

  public Question<Cutoff> cutoff(int observed) {
    return observed == 1 ? cutoff : cutoffFor(observed);
  }

  public Question<List<Finding>> findings() {
    return findings;
  }

  public Optional<Question<PropertyResult>> verdict(String property) {
    return Optional.ofNullable(verdicts.get(property));
  }

  /** The verdicts that are known, in the order of the source. */
  public List<PropertyResult> verdicts() {
    return verdicts.values().stream().flatMap(verdict -> verdict.answer().stream()).toList();
  }

  /** In the order in which a user wants the answers. */
  public List<Question<?>> all() {
    List<Question<?>> all = new ArrayList<>();
    all.add(earliest);
    all.addAll(verdicts.values());
    all.addAll(List.of(cutoff, findings, windows));
    return all;
  }

  public boolean isSettled() {
    return all().stream().allMatch(Question::isSettled);
  }
}
