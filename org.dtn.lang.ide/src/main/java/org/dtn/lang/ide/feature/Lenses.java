package org.dtn.lang.ide.feature;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.dtn.analysis.model.Span;
import org.dtn.analysis.result.Cutoff;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.PropertyVerdict;
import org.dtn.lang.ide.command.DtnCommand;
import org.dtn.lang.ide.document.TextRegion;
import org.dtn.lang.ide.verification.ModelKind;
import org.dtn.lang.ide.verification.PropertyQuestions;
import org.dtn.lang.ide.verification.ResultWords;
import org.dtn.lang.ide.verification.Results;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;

/** The cutoff and the kind of model above the network's name, and its verdict above a property. */
public final class Lenses {
  private static final int MOST_MEMBERS = 4;

  private final DocumentState document;
  private final Anchors anchors;
  private final Results results;
  private final String uri;
  private final List<CodeLens> lenses = new ArrayList<>();

  private Lenses(DocumentState document, Anchors anchors) {
    this.document = document;
    this.anchors = anchors;
    results = anchors.results();
    uri = document.snapshot().uri();
  }

  public static List<CodeLens> of(DocumentState document) {
    return document.anchors().map(known -> new Lenses(document, known).collect()).orElse(List.of());
  }

  private List<CodeLens> collect() {
    Span header = results.network().span();
    ModelKind kind = ModelKind.of(results.network());
    if (kind == ModelKind.PLAIN) {
      cutoff().forEach(command -> add(header, command, null));
    }
    add(header, DtnCommand.EXPLAIN_MODEL.titled(kind.title(), uri), null);
    if (!document.hasErrors()) {
      control().ifPresent(command -> add(header, command, null));
    }
    results.propertiesByDeclaration().forEach(this::addVerdicts);
    return lenses;
  }

  private List<Command> cutoff() {
    Optional<Cutoff> answer = results.cutoff().answer();
    if (answer.isEmpty()) {
      boolean coming = document.verification().isPursuing(results.cutoff());
      return List.of(DtnCommand.COMPUTE_CUTOFF.titled(coming ? "cutoff…" : "compute cutoff", uri));
    }
    OptionalInt size = answer.get().size();
    Command cutoff =
        DtnCommand.COMPUTE_CUTOFF.titled(
            size.isPresent() ? "cutoff " + size.getAsInt() : "no cutoff found", uri);
    return answer.get().run().isPresent()
        ? List.of(cutoff, DtnCommand.SHOW_FLOODING_RUN.titled("show flooding run", uri))
        : List.of(cutoff);
  }

  private Optional<Command> control() {
    return switch (document.verification().state()) {
      case RUNNING -> Optional.of(DtnCommand.STOP_ANALYSIS.titled("stop", uri));
      case STOPPED -> Optional.of(DtnCommand.RESUME_ANALYSIS.titled("resume", uri));
      case DONE ->
          Optional.of(DtnCommand.RUN_LONGER.titled("run longer", uri))
              .filter(unused -> results.needsTime());
    };
  }

  /** Of a large family, only the first of the members that need attention most. */
  private void addVerdicts(Span name, List<PropertyQuestions> members) {
    List<PropertyQuestions> shown =
        members.size() <= MOST_MEMBERS
            ? members
            : members.stream()
                .sorted(Comparator.comparingInt(Lenses::rank))
                .limit(MOST_MEMBERS - 1)
                .toList();
    for (PropertyQuestions member : shown) {
      Command command = verdict(member);
      if (members.size() > 1) {
        command.setTitle(member.property().name() + " " + command.getTitle());
      }
      add(name, command, member.result().map(PropertyResult::verdict).orElse(null));
    }
    if (shown.size() < members.size()) {
      long holding = members.stream().filter(each -> each.has(PropertyVerdict.HOLDS)).count();
      add(name, new Command(holding + " of " + members.size() + " hold", ""), null);
    }
  }

  private static int rank(PropertyQuestions member) {
    return member.has(PropertyVerdict.VIOLATED) ? 0 : member.has(PropertyVerdict.HOLDS) ? 2 : 1;
  }

  private Command verdict(PropertyQuestions property) {
    Optional<PropertyResult> result = property.result();
    if (property.has(PropertyVerdict.UNKNOWN) && property.question().needsTime()) {
      return DtnCommand.RUN_LONGER.titled("? unknown: run longer", uri);
    }
    boolean coming = document.verification().isPursuing(property.question());
    String title = result.map(Lenses::title).orElse(coming ? "checking…" : "stopped: check now");
    return DtnCommand.SHOW_RUN.titled(title, uri, property.property().name());
  }

  private static String title(PropertyResult result) {
    String run = result.witness().isPresent() ? ": show " + ResultWords.runName(result) : "";
    return switch (result.verdict()) {
      case HOLDS -> "✓ holds" + result.deadline().map(ResultWords::within).orElse("") + run;
      case VIOLATED -> "✗ VIOLATED" + run;
      case UNKNOWN -> "? unknown: tell why";
    };
  }

  /** The verdict, which may be null, lets a client colour the lens. */
  private void add(Span name, Command command, PropertyVerdict verdict) {
    anchors
        .now(name.offset())
        .map(
            start -> document.snapshot().text().range(new TextRegion(start, start + name.length())))
        .map(
            range ->
                document.hasErrors()
                    ? new CodeLens(range, new Command(command.getTitle() + " (outdated)", ""), null)
                    : new CodeLens(
                        range,
                        command,
                        verdict == null ? null : Map.of("verdict", ResultWords.of(verdict))))
        .ifPresent(lenses::add);
  }
}
