package org.dtn.lang.ide.feature;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.dtn.analysis.result.Finding;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.PropertyVerdict;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.ModelDiagnostic;
import org.dtn.lang.diagnostics.Severity;
import org.dtn.lang.ide.client.ClientFeatures;
import org.dtn.lang.ide.document.Snapshot;
import org.dtn.lang.ide.document.SourceText;
import org.dtn.lang.ide.verification.ResultWords;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.Range;

/**
 * All that is known to be wrong or odd in a document: first by the language, then by the analysis.
 */
public final class Diagnostics {
  /** Editors show no more than this, and a file that is no model at all could have millions. */
  private static final int MOST = 1000;

  private static final String SOURCE = "dtn";

  private Diagnostics() {}

  public static List<Diagnostic> of(DocumentState document, ClientFeatures client) {
    Snapshot snapshot = document.snapshot();
    SourceText text = snapshot.text();
    if (snapshot.failure().isPresent()) {
      return List.of(
          create(
              text.range(text.line(0)),
              DiagnosticSeverity.Error,
              "server-failure",
              snapshot.failure().get()));
    }
    NonPersistentGuards guards = new NonPersistentGuards(document.results());
    List<Diagnostic> all = new ArrayList<>();
    snapshot.loaded().orElseThrow().diagnostics().stream()
        .sorted(Comparator.comparing(issue -> issue.severity() != Severity.ERROR))
        .limit(MOST)
        .forEach(issue -> all.add(ofLanguage(issue, text, guards)));
    document
        .results()
        .ifPresent(
            results -> {
              results.verdicts().stream()
                  .filter(result -> result.verdict() != PropertyVerdict.HOLDS)
                  .forEach(result -> all.add(ofVerdict(result, text)));
              results.findings().answer().orElse(List.of()).stream()
                  .limit(MOST)
                  .forEach(finding -> all.add(ofFinding(finding, text, client)));
            });
    return all;
  }

  static Diagnostic ofLanguage(ModelDiagnostic issue, SourceText text, NonPersistentGuards guards) {
    DiagnosticSeverity severity =
        issue.severity() == Severity.ERROR ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
    Diagnostic diagnostic =
        create(text.range(issue.span()), severity, issue.code().id(), issue.message());
    if (issue.code() == Code.NON_PERSISTENT_GUARD) {
      guards.refine(diagnostic, issue.span());
    }
    return diagnostic;
  }

  static Diagnostic ofVerdict(PropertyResult result, SourceText text) {
    return create(
        text.range(result.property().span()),
        result.verdict() == PropertyVerdict.VIOLATED
            ? DiagnosticSeverity.Warning
            : DiagnosticSeverity.Information,
        "property-" + ResultWords.of(result.verdict()),
        ResultWords.verdict(result));
  }

  static Diagnostic ofFinding(Finding finding, SourceText text, ClientFeatures client) {
    Diagnostic diagnostic =
        create(
            text.range(finding.span()),
            DiagnosticSeverity.Warning,
            finding.kind().code(),
            ResultWords.finding(finding));
    if (finding.kind() == Finding.Kind.UNREACHABLE_LOCATION
        || finding.kind() == Finding.Kind.DEAD_EDGE) {
      diagnostic.setSeverity(
          client.fadesUnnecessaryCode() ? DiagnosticSeverity.Hint : DiagnosticSeverity.Information);
      // Text that also stands for live members or rounds is still needed.
      if (finding.whole() && client.fadesUnnecessaryCode()) {
        diagnostic.setTags(List.of(DiagnosticTag.Unnecessary));
      }
    }
    return diagnostic;
  }

  private static Diagnostic create(
      Range range, DiagnosticSeverity severity, String code, String message) {
    return new Diagnostic(range, message, severity, SOURCE, code);
  }
}
