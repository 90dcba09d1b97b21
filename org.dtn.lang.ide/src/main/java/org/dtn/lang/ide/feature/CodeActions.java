package org.dtn.lang.ide.feature;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.Span;
import org.dtn.analysis.result.Deadline;
import org.dtn.analysis.result.Finding;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.PropertyVerdict;
import org.dtn.lang.LoadedModel;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Fix;
import org.dtn.lang.dtn.LocationSymbol;
import org.dtn.lang.ide.client.ClientFeatures;
import org.dtn.lang.ide.command.DtnCommand;
import org.dtn.lang.ide.document.Names;
import org.dtn.lang.ide.document.Snapshot;
import org.dtn.lang.ide.document.SourceText;
import org.dtn.lang.ide.document.TextRegion;
import org.dtn.lang.ide.verification.AnalysisTask;
import org.dtn.lang.ide.verification.PropertyQuestions;
import org.dtn.lang.ide.verification.ResultWords;
import org.dtn.lang.ide.verification.Results;
import org.dtn.lang.ide.verification.Verification;
import org.dtn.lang.text.Positions;
import org.dtn.report.story.RunStory;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** The commands and quick fixes that fit a place, the most wanted first. */
public final class CodeActions {
  /** A selection may span the whole file. */
  private static final int MOST_ISSUES = 50;

  private final DocumentState document;
  private final Snapshot snapshot;
  private final SourceText text;
  private final TextRegion place;
  private final ClientFeatures client;
  private final List<CodeAction> actions = new ArrayList<>();

  private CodeActions(DocumentState document, TextRegion place, ClientFeatures client) {
    this.document = document;
    snapshot = document.snapshot();
    this.place = place;
    this.client = client;
    text = snapshot.text();
  }

  public static List<CodeAction> of(
      DocumentState document, CodeActionParams params, ClientFeatures client) {
    Optional<List<String>> only =
        Optional.ofNullable(params.getContext()).map(CodeActionContext::getOnly);
    return new CodeActions(document, document.snapshot().text().region(params.getRange()), client)
        .collect().stream()
            .filter(action -> only.isEmpty() || only.get().contains(action.getKind()))
            .toList();
  }

  private List<CodeAction> collect() {
    NonPersistentGuards guards = new NonPersistentGuards(document.results());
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
    document.results().ifPresent(results -> addCommands(results, nonPersistent));
    actions.addAll(fixes);
    return actions;
  }

  private void addCommands(Results results, List<Diagnostic> nonPersistent) {
    String uri = snapshot.uri();
    boolean onNetwork = TextRegion.of(results.network().span()).touches(place);
    List<AnalysisTask<?>> askedHere = new ArrayList<>(onNetwork ? results.all() : List.of());
    if ((onNetwork || !nonPersistent.isEmpty() || isOnGuardLocation(results.network()))
        && results.network().isPlain()) {
      add(DtnCommand.COMPUTE_CUTOFF.on(uri), nonPersistent);
      if (results.cutoff().answer().map(cutoff -> cutoff.run().isPresent()).orElse(true)) {
        add(DtnCommand.SHOW_FLOODING_RUN.on(uri), nonPersistent);
      }
      add(DtnCommand.OPEN_SUMMARY.on(uri), nonPersistent);
      askedHere.add(results.cutoff());
    }
    for (List<PropertyQuestions> members :
        here(List.copyOf(results.propertiesByDeclaration().values()), CodeActions::extent)) {
      members.forEach(each -> askedHere.add(each.question()));
      members.stream()
          .flatMap(each -> each.result().stream())
          .limit(MOST_ISSUES)
          .forEach(result -> addRun(result, members.size() > 1));
      addDeadline(members);
    }
    for (Finding finding : here(results.findings().answer().orElse(List.of()), Finding::span)) {
      RunStory.of(results.network(), finding)
          .ifPresent(
              story ->
                  add(
                      DtnCommand.SHOW_RUN.titled("Show a run that leads here", uri, story.id()),
                      List.of(Diagnostics.ofFinding(finding, text, client))));
    }
    control(askedHere).ifPresent(command -> add(command.on(uri), List.of()));
    if (onNetwork) {
      add(DtnCommand.WRITE_REPORT.on(uri), List.of());
    }
  }

  private void addRun(PropertyResult result, boolean named) {
    String name = result.property().name();
    if (result.witness().isPresent()) {
      String title = "Show " + ResultWords.runName(result) + (named ? " of " + name : "");
      add(DtnCommand.SHOW_RUN.titled(title, snapshot.uri(), name), violation(result));
    }
  }

  private List<Diagnostic> violation(PropertyResult result) {
    return result.verdict() == PropertyVerdict.VIOLATED
        ? List.of(Diagnostics.ofVerdict(result, text))
        : List.of();
  }

  /** From a property's name to the end of its deadline, which may stand on a later line. */
  private static Span extent(List<PropertyQuestions> members) {
    Property property = members.get(0).property();
    Span name = property.span();
    int end = Math.max(TextRegion.of(name).end(), TextRegion.of(property.parts().deadline()).end());
    return new Span(name.offset(), end - name.offset(), name.line(), name.column());
  }

  /** A family shares one deadline, which must then do for all its members. */
  private void addDeadline(List<PropertyQuestions> members) {
    long longest = 0;
    List<Diagnostic> violations = new ArrayList<>();
    for (PropertyQuestions member : members) {
      boolean met = member.has(PropertyVerdict.HOLDS);
      OptionalLong needed =
          member
              .deadline()
              .map(Deadline::proved)
              .orElse(met ? member.property().within() : OptionalLong.empty());
      if (needed.isEmpty()) {
        return;
      }
      longest = Math.max(longest, needed.getAsLong());
      member.result().map(this::violation).ifPresent(violations::addAll);
    }
    Property first = members.get(0).property();
    if (first.seeksDeadline() || !violations.isEmpty()) {
      TextEdit edit = text.replace(TextRegion.of(first.parts().deadline()), Long.toString(longest));
      actions.add(quickFix("Change to 'within " + longest + "'", List.of(edit), violations));
    }
  }

  /** Running longer is on offer only where time is what an answer lacks. */
  private Optional<DtnCommand> control(List<AnalysisTask<?>> questions) {
    boolean open = !questions.stream().allMatch(AnalysisTask::isAnswered);
    if (open) {
      boolean running = document.verification().state() == Verification.State.RUNNING;
      return Optional.of(running ? DtnCommand.STOP_ANALYSIS : DtnCommand.RESUME_ANALYSIS);
    }
    return questions.stream().anyMatch(AnalysisTask::needsTime)
        ? Optional.of(DtnCommand.RUN_LONGER)
        : Optional.empty();
  }

  private boolean isOnGuardLocation(Network network) {
    Set<Integer> names =
        snapshot
            .names()
            .touching(place)
            .map(Names.Occurrence::target)
            .filter(LocationSymbol.class::isInstance)
            .map(Positions::nameStart)
            .collect(Collectors.toSet());
    return !names.isEmpty()
        && network.guardLocations().stream()
            .anyMatch(guard -> names.contains(network.locations().get(guard).span().offset()));
  }

  /** What touches the place, or else what shares its lines. */
  private <T> List<T> here(List<T> items, Function<T, Span> span) {
    List<T> touching = touching(items, span, place);
    TextRegion lines =
        new TextRegion(
            text.line(text.lineOf(place.start())).start(),
            text.line(text.lineOf(place.end())).end());
    return touching.isEmpty() ? touching(items, span, lines) : touching;
  }

  private static <T> List<T> touching(List<T> items, Function<T, Span> span, TextRegion region) {
    return items.stream()
        .filter(item -> TextRegion.of(span.apply(item)).touches(region))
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
                        new TextRegion(edit.offset(), edit.offset() + edit.length()), edit.text()))
            .toList();
    return quickFix(fix.title(), edits, List.of(diagnostic));
  }

  private CodeAction quickFix(String title, List<TextEdit> edits, List<Diagnostic> diagnostics) {
    CodeAction action = new CodeAction(title);
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(diagnostics);
    action.setEdit(new WorkspaceEdit(Map.of(snapshot.uri(), edits)));
    return action;
  }
}
