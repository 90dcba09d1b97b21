package org.dtn.lang.ide.feature;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.result.Cutoff;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.Verdict;
import org.dtn.lang.ide.command.DtnCommand;
import org.dtn.lang.ide.document.Snapshot;
import org.dtn.lang.ide.verification.Question;
import org.dtn.lang.ide.verification.Results;
import org.dtn.lang.ide.verification.Verification;
import org.dtn.lang.ide.verification.Words;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Range;

/** The cutoff above the network's name, and its verdict above each property. */
public final class Lenses {
  private Lenses() {}

  public static List<CodeLens> of(Snapshot snapshot) {
    if (snapshot.verification().isEmpty()) {
      return List.of();
    }
    Verification verification = snapshot.verification().get();
    Verification.State state = verification.state();
    Results results = verification.results();
    String uri = snapshot.uri();
    boolean running = state == Verification.State.RUNNING;
    List<CodeLens> lenses = new ArrayList<>();
    Range header = snapshot.text().range(results.network().span());
    cutoff(results.cutoff(), running, uri)
        .forEach(command -> lenses.add(new CodeLens(header, command, null)));
    if (running) {
      lenses.add(new CodeLens(header, DtnCommand.STOP_ANALYSIS.titled("stop", uri), null));
    } else if (!results.isSettled()) {
      lenses.add(new CodeLens(header, DtnCommand.RUN_LONGER.titled("run longer", uri), null));
    }
    for (Property property : results.network().properties()) {
      Command command =
          results
              .verdict(property.name())
              .flatMap(Question::answer)
              .map(result -> verdict(result, uri))
              .orElseGet(
                  () ->
                      DtnCommand.SHOW_RUN.titled(
                          running ? "checking…" : "stopped: check now", uri, property.name()));
      lenses.add(new CodeLens(snapshot.text().range(property.span()), command, null));
    }
    return lenses;
  }

  private static List<Command> cutoff(Question<Cutoff> question, boolean running, String uri) {
    Optional<Cutoff> answer = question.answer();
    if (answer.isEmpty()) {
      return List.of(DtnCommand.COMPUTE_CUTOFF.titled(running ? "cutoff…" : "compute cutoff", uri));
    }
    OptionalInt size = answer.get().size();
    Command cutoff =
        DtnCommand.COMPUTE_CUTOFF.titled(
            size.isPresent() ? "cutoff " + size.getAsInt() : "no cutoff found", uri);
    return answer.get().run().isPresent()
        ? List.of(cutoff, DtnCommand.SHOW_FLOODING_RUN.titled("show flooding run", uri))
        : List.of(cutoff);
  }

  private static Command verdict(PropertyResult result, String uri) {
    if (result.verdict() == Verdict.UNKNOWN) {
      return DtnCommand.RUN_LONGER.titled("? unknown: run longer", uri);
    }
    String title =
        (result.verdict() == Verdict.HOLDS ? "✓ holds" : "✗ violated")
            + (result.witness().isPresent() ? ": show " + Words.runName(result) : "");
    return DtnCommand.SHOW_RUN.titled(title, uri, result.property().name());
  }
}
