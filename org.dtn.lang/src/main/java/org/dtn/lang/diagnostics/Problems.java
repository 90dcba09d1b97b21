package org.dtn.lang.diagnostics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dtn.analysis.model.Span;
import org.dtn.lang.Limits;
import org.dtn.lang.text.Lines;

/** Collects the problems of one text. */
public final class Problems {
  private final Lines lines;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Set<Long> reported = new HashSet<>();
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
    boolean error = problem.code().severity() == Severity.ERROR;
    if (!reported.add(2L * problem.start() + (error ? 1 : 0))) {
      return;
    }
    if (error && errors == Limits.ERRORS) {
      String message = "Stopped after " + Limits.ERRORS + " errors; there are more.";
      throw new Refusal(
          Problem.between(problem.start(), problem.end(), Code.TOO_MANY_ERRORS, message));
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
    Span span = lines.span(problem.start(), problem.end() - problem.start());
    diagnostics.add(new Diagnostic(problem.code(), problem.message(), span, problem.fixes()));
  }

  public boolean hasErrors() {
    return errors > 0;
  }

  public Lines lines() {
    return lines;
  }

  /** The diagnostics in the order of the text. */
  public List<Diagnostic> diagnostics() {
    List<Diagnostic> sorted = new ArrayList<>(diagnostics);
    sorted.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().offset()));
    return List.copyOf(sorted);
  }
}
