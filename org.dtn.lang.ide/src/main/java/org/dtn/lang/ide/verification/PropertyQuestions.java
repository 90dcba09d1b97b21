package org.dtn.lang.ide.verification;

import java.util.Optional;
import org.dtn.analysis.Analysis;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.Sizes;
import org.dtn.analysis.result.Deadline;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.PropertyVerdict;

/** What the editor asks about one property of the current text. */
public final class PropertyQuestions {
  private final Property property;
  private final AnalysisTask<PropertyResult> verdict;
  private final AnalysisTask<PropertyResult> leastDeadline;

  PropertyQuestions(Property property) {
    this(
        property,
        check(property, Optional.empty()),
        check(Analysis.seekingDeadline(property), Optional.empty()));
  }

  private PropertyQuestions(
      Property property,
      AnalysisTask<PropertyResult> verdict,
      AnalysisTask<PropertyResult> leastDeadline) {
    this.property = property;
    this.verdict = verdict;
    this.leastDeadline = leastDeadline;
  }

  /** The verdict for one network, or else for all sizes. */
  public static AnalysisTask<PropertyResult> check(Property property, Optional<Sizes> sizes) {
    return new AnalysisTask<>(
        "property " + property.name(),
        (analysis, budget) ->
            sizes.isPresent()
                ? analysis.check(property, sizes.get(), budget)
                : analysis.check(property, budget),
        (result, inTime) ->
            result.verdict() == PropertyVerdict.VIOLATED
                || (result.verdict() == PropertyVerdict.HOLDS
                    && result.deadline().map(Deadline::isTight).orElse(true)),
        reason -> PropertyResult.unknown(property, reason));
  }

  /** The same questions, about the same property at its new place. */
  PropertyQuestions movedTo(Property moved) {
    return new PropertyQuestions(moved, verdict, leastDeadline);
  }

  public Property property() {
    return property;
  }

  public AnalysisTask<PropertyResult> question() {
    return verdict;
  }

  public Optional<PropertyResult> result() {
    return verdict.answer().map(this::atItsPlace);
  }

  /** False while there is no result yet. */
  public boolean has(PropertyVerdict expected) {
    return verdict.answer().filter(result -> result.verdict() == expected).isPresent();
  }

  public PropertyResult ask(Inquiry inquiry) {
    return atItsPlace(inquiry.ask(verdict));
  }

  /** The deadline that {@code within ?} has, or that would repair a violated {@code within}. */
  public Optional<Deadline> deadline() {
    return followUp()
        .orElse(verdict)
        .answer()
        .flatMap(PropertyResult::deadline)
        .filter(deadline -> deadline.proved().isPresent());
  }

  /** A deadline that is missed raises the question which one is met. */
  Optional<AnalysisTask<PropertyResult>> followUp() {
    return verdict
        .answer()
        .filter(
            result -> result.verdict() == PropertyVerdict.VIOLATED && property.within().isPresent())
        .map(missed -> leastDeadline);
  }

  private PropertyResult atItsPlace(PropertyResult result) {
    return new PropertyResult(
        property,
        result.verdict(),
        result.basis(),
        result.reason(),
        result.witness(),
        result.deadline());
  }
}
