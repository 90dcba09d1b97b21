package org.dtn.lang.ide.feature;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.dtn.analysis.model.Span;
import org.dtn.analysis.result.Finding;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.Verdict;
import org.dtn.lang.LoadedModel;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Fix;
import org.dtn.lang.dtn.LocationSymbol;
import org.dtn.lang.ide.client.ClientFeatures;
import org.dtn.lang.ide.command.DtnCommand;
import org.dtn.lang.ide.document.Families;
import org.dtn.lang.ide.document.Names;
import org.dtn.lang.ide.document.Region;
import org.dtn.lang.ide.document.Snapshot;
import org.dtn.lang.ide.document.SourceText;
import org.dtn.lang.ide.verification.Results;
import org.dtn.lang.ide.verification.Verification;
import org.dtn.lang.ide.verification.Words;
import org.dtn.report.story.RunStory;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The commands and quick fixes that fit a place, the most wanted first. */
public final class CodeActions {
  /** A selection may span the whole file. */
  private static final int MOST_ISSUES = 50;

  private final Snapshot snapshot;
  private final SourceText text;
  private final Region place;
  private final ClientFeatures client;
  private final List<CodeAction> actions = new ArrayList<>();

  private CodeActions(Snapshot snapshot, Region place, ClientFeatures client) {
    this.snapshot = snapshot;
    this.place = place;
    this.client = client;
    text = snapshot.text();
  }

  public static List<Either<Command, CodeAction>> of(
      Snapshot snapshot, CodeActionParams params, ClientFeatures client) {
    Optional<List<String>> only =
        Optional.ofNullable(params.getContext()).map(CodeActionContext::getOnly);
    return new CodeActions(snapshot, snapshot.text().region(params.getRange()), client)
        .collect().stream()
            .filter(action -> only.isEmpty() || only.get().contains(action.getKind()))
            .map(Either::<Command, CodeAction>forRight)
            .toList();
  }

  private List<CodeAction> collect() {
    NonPersistentGuards guards = new NonPersistentGuards(snapshot);
    List<Diagnostic> nonPersistent = new ArrayList<>();
    List<CodeAction> fixes = new ArrayList<>();
    for (var issue :
        here(
            snapshot.loaded().map(LoadedModel::diagnostics).orElse(List.of()),
            each -> each.span())) {
      Diagnostic diagnostic = Diagnostics.ofLanguage(issue, text, guards);
      issue.fixes().forEach(fix -> fixes.add(quickFix(fix, diagnostic)));
      if (issue.code() == Code.NON_PERSISTENT_GUARD) {
        nonPersistent.add(diagnostic);
      }
    }
    snapshot.verification().ifPresent(verification -> addCommands(verification, nonPersistent));
    actions.addAll(fixes);
    return actions;
  }

  private void addCommands(Verification verification, List<Diagnostic> nonPersistent) {
    Results results = verification.results();
    String uri = snapshot.uri();
    boolean onNetwork = Region.of(results.network().span()).touches(place);
    boolean unknownHere = onNetwork && !results.isSettled();
    if (onNetwork || !nonPersistent.isEmpty() || isOnGuardLocation()) {
      add(DtnCommand.COMPUTE_CUTOFF.on(uri), nonPersistent);
      if (results.cutoff().answer().map(cutoff -> cutoff.run().isPresent()).orElse(true)) {
        add(DtnCommand.SHOW_FLOODING_RUN.on(uri), nonPersistent);
      }
      add(DtnCommand.OPEN_SUMMARY.on(uri), nonPersistent);
      unknownHere |= !results.cutoff().isSettled();
    }
    for (PropertyResult result : here(results.verdicts(), each -> each.property().span())) {
      unknownHere |= result.verdict() == Verdict.UNKNOWN;
      if (result.witness().isPresent()) {
        add(
            DtnCommand.SHOW_RUN.titled(
                "Show " + Words.runName(result), uri, result.property().name()),
            result.verdict() == Verdict.VIOLATED
                ? List.of(Diagnostics.ofVerdict(result, text))
                : List.of());
      }
    }
    for (Finding finding : here(results.findings().answer().orElse(List.of()), Finding::span)) {
      RunStory.of(results.network(), finding)
          .ifPresent(
              story ->
                  add(
                      DtnCommand.SHOW_RUN.titled("Show a run that leads here", uri, story.id()),
                      List.of(Diagnostics.ofFinding(finding, text, client))));
    }
    if (unknownHere) {
      boolean running = verification.state() == Verification.State.RUNNING;
      add((running ? DtnCommand.STOP_ANALYSIS : DtnCommand.RUN_LONGER).on(uri), List.of());
    }
    if (onNetwork) {
      add(DtnCommand.WRITE_REPORT.on(uri), List.of());
    }
  }

  private boolean isOnGuardLocation() {
    Families families = snapshot.families();
    return snapshot
        .names()
        .touching(place)
        .map(Names.Occurrence::target)
        .filter(LocationSymbol.class::isInstance)
        .distinct()
        .flatMap(location -> families.named(location.getName()).stream())
        .anyMatch(families::hasGuard);
  }

  /** What touches the place, or else what shares its lines. */
  private <T> List<T> here(List<T> items, Function<T, Span> span) {
    List<T> touching = touching(items, span, place);
    Region lines =
        new Region(
            text.line(text.lineOf(place.start())).start(),
            text.line(text.lineOf(place.end())).end());
    return touching.isEmpty() ? touching(items, span, lines) : touching;
  }

  private static <T> List<T> touching(List<T> items, Function<T, Span> span, Region region) {
    return items.stream()
        .filter(item -> Region.of(span.apply(item)).touches(region))
        .limit(MOST_ISSUES)
        .toList();
  }

  /** A command that answers a diagnostic is a quick fix, so that problem lists offer it too. */
  private void add(Command command, List<Diagnostic> diagnostics) {
    CodeAction action = new CodeAction(command.getTitle());
    action.setCommand(command);
    action.setKind(diagnostics.isEmpty() ? CodeActionKind.Empty : CodeActionKind.QuickFix);
    action.setDiagnostics(diagnostics);
    actions.add(action);
  }

  private CodeAction quickFix(Fix fix, Diagnostic diagnostic) {
    List<TextEdit> edits =
        fix.edits().stream()
            .map(
                edit ->
                    text.replace(
                        new Region(edit.offset(), edit.offset() + edit.length()), edit.text()))
            .toList();
    CodeAction action = new CodeAction(fix.title());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(diagnostic));
    action.setEdit(new WorkspaceEdit(Map.of(snapshot.uri(), edits)));
    return action;
  }
}
