package org.dtn.lang.ide.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.result.Cutoff;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.Summary;
import org.dtn.lang.generator.ExportException;
import org.dtn.lang.generator.Exports;
import org.dtn.lang.ide.document.Snapshot;
import org.dtn.lang.ide.verification.Inquiry;
import org.dtn.lang.ide.verification.PropertyQuestions;
import org.dtn.lang.ide.verification.ResultWords;
import org.dtn.lang.ide.verification.Results;
import org.dtn.report.Report;
import org.dtn.report.story.RunStory;
import org.dtn.report.story.Words;

/** Carries out the commands that ask for a result of the analysis. */
public final class Answers {
  private final Snapshot snapshot;
  private final Results results;
  private final Network network;
  private final Inquiry inquiry;
  private final ResultFiles files;

  public Answers(Snapshot snapshot, Results results, Inquiry inquiry, ResultFiles files) {
    this.snapshot = snapshot;
    this.results = results;
    this.inquiry = inquiry;
    this.files = files;
    network = results.network();
  }

  public CommandResult to(Invocation invocation) {
    return switch (invocation.command()) {
      case COMPUTE_CUTOFF -> cutoff(invocation.count().orElse(1));
      case SHOW_FLOODING_RUN -> floodingRun();
      case SHOW_RUN ->
          run(invocation.text().orElse(""))
              .orElseThrow(() -> invocation.invalid("the name of one of the model's properties"));
      case OPEN_SUMMARY -> summary();
      case WRITE_REPORT -> report(invocation.text().map(invocation::target));
      default -> throw new IllegalArgumentException(invocation.command().id());
    };
  }

  private CommandResult cutoff(int observed) {
    Cutoff cutoff = inquiry.ask(results.cutoff(observed));
    CommandResult result = describe(cutoff).with("observed", observed);
    cutoff.size().ifPresent(size -> result.with("cutoff", size));
    return result;
  }

  private CommandResult describe(Cutoff cutoff) {
    String message = ResultWords.cutoff(network, cutoff);
    return cutoff.size().isPresent()
        ? CommandResult.information(message)
        : CommandResult.warning(message);
  }

  private CommandResult floodingRun() {
    Cutoff cutoff = inquiry.ask(results.cutoff());
    return RunStory.of(network, cutoff)
        .map(story -> tell(describe(cutoff), story, "flooding-run"))
        .orElseGet(
            () ->
                CommandResult.warning(
                    "There is no flooding run. " + ResultWords.cutoff(network, cutoff)));
  }

  /** A finding goes by the id of its run, which no property can be called. */
  private Optional<CommandResult> run(String name) {
    return results
        .property(name)
        .map(this::verdict)
        .or(
            () ->
                results.findings().answer().orElse(List.of()).stream()
                    .flatMap(finding -> RunStory.of(network, finding).stream())
                    .filter(story -> story.id().equals(name))
                    .findFirst()
                    .map(
                        story ->
                            tell(
                                CommandResult.information(Words.sentence(story.title())),
                                story,
                                "run")));
  }

  private CommandResult verdict(PropertyQuestions property) {
    PropertyResult verdict = property.ask(inquiry);
    CommandResult result =
        CommandResult.information(ResultWords.verdict(verdict))
            .with("verdict", ResultWords.of(verdict.verdict()));
    verdict.deadline().ifPresent(result::with);
    return RunStory.of(network, verdict)
        .map(
            story ->
                tell(result, story, verdict.property().name() + "-" + ResultWords.runName(verdict)))
        .orElse(result);
  }

  private CommandResult tell(CommandResult result, RunStory story, String name) {
    String text = String.join("\n", story.lines()) + "\n";
    return result.with("run", story.id()).with("text", text).with(temporary(name, ".txt", text));
  }

  private CommandResult summary() {
    Summary summary = inquiry.summary();
    try {
      String text = Exports.summary(summary).text();
      return CommandResult.information(Words.sentence(summary.guarantee()))
          .with("text", text)
          .with(temporary("summary", ".dtn", text));
    } catch (ExportException e) {
      return CommandResult.warning(Words.sentence(e.getMessage()));
    }
  }

  private CommandResult report(Optional<Path> target) {
    results.all().forEach(inquiry::ask);
    String html =
        Report.html(Preview.known(results), snapshot.fileName(), snapshot.text().content());
    return CommandResult.information("The report on " + network.name() + " is ready.")
        .with(
            target
                .map(file -> files.write(file, html))
                .orElseGet(() -> temporary("report", ".html", html)));
  }

  private Path temporary(String name, String extension, String content) {
    return files.writeTemporary(snapshot.uri(), network.name() + "-" + name, extension, content);
  }
}
