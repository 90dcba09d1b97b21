package org.dtn.lang.diagnostics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dtn.analysis.model.Span;
import org.dtn.lang.Limits;
import org.dtn.lang.text.Lines;

/** Collects the problems of one model. */
public final class Problems {
  private final Lines lines;
  private final List<Problem> problems = new ArrayList<>();
  private final Set<List<Object>> reported = new HashSet<>();
  private int errors;

  public Problems(Lines lines) {
    this.lines = lines;
  }

  /**
   * Adds a problem, unless its place has one of the same severity already.
   *
   * @throws Refusal when there are too many errors to go on
   */
  public void add(Problem problem) {
    Severity severity = problem.code().severity();
    Object place = problem.isPlaced() ? (Object) problem.start() : problem.element();
    if (!reported.add(List.of(place, severity))) {
      return;
    }
    if (severity == Severity.ERROR && errors == Limits.ERRORS) {
      String message = "Stopped after " + Limits.ERRORS + " errors; there are more.";
      throw new Refusal(
          new Problem(
              Code.TOO_MANY_ERRORS,
              message,
              problem.element(),
              problem.start(),
              problem.end(),
              List.of()));
    }
    record(problem);
  }

  /** Adds the problem that ended the loading. */
  public void add(Refusal refusal) {
    record(refusal.problem());
  }

  private void record(Problem problem) {
    if (problem.code().severity() == Severity.ERROR) {
      errors++;
    }
    problems.add(problem);
  }

  public boolean hasErrors() {
    return errors > 0;
  }

  public Lines lines() {
    return lines;
  }

  /** The problems in the order in which they were found. */
  public List<Problem> all() {
    return List.copyOf(problems);
  }

  /** The diagnostics in the order of the text. */
  public List<ModelDiagnostic> diagnostics() {
    List<ModelDiagnostic> diagnostics = new ArrayList<>();
    for (Problem problem : problems) {
      Span span = lines.span(problem.start(), problem.end() - problem.start());
      diagnostics.add(
          new ModelDiagnostic(problem.code(), problem.message(), span, problem.fixes()));
    }
    if (diagnostics.size() > 1) {
      diagnostics.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().offset()));
    }
    return List.copyOf(diagnostics);
  }
}
