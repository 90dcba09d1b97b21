package org.dtn.lang.ide;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.dtn.analysis.budget.Budget;
import org.dtn.lang.ide.client.Client;
import org.dtn.lang.ide.client.RequestError;
import org.dtn.lang.ide.client.Settings;
import org.dtn.lang.ide.client.WorkProgress;
import org.dtn.lang.ide.command.Answers;
import org.dtn.lang.ide.command.CommandResult;
import org.dtn.lang.ide.command.DtnCommand;
import org.dtn.lang.ide.command.Invocation;
import org.dtn.lang.ide.command.ResultFiles;
import org.dtn.lang.ide.command.Variant;
import org.dtn.lang.ide.command.VariantAnswers;
import org.dtn.lang.ide.feature.DocumentState;
import org.dtn.lang.ide.verification.Inquiry;
import org.dtn.lang.ide.verification.ModelKind;
import org.dtn.lang.ide.verification.Results;
import org.dtn.lang.ide.verification.Verification;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Settings and commands. */
final class WorkspaceRequests implements WorkspaceService {
  private static final int LONGER = 10;

  /** These stay on the syntax thread, so that they take effect in the order they were sent. */
  private static final Set<DtnCommand> IMMEDIATE =
      Set.of(
          DtnCommand.RUN_LONGER,
          DtnCommand.STOP_ANALYSIS,
          DtnCommand.RESUME_ANALYSIS,
          DtnCommand.APPLY_FIX);

  private final Client client;
  private final Documents documents;
  private final Threads threads;
  private final ResultFiles files;

  WorkspaceRequests(Client client, Documents documents, Threads threads, ResultFiles files) {
    this.client = client;
    this.documents = documents;
    this.threads = threads;
    this.files = files;
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    if (params.getSettings() instanceof JsonObject settings && settings.has("dtn")) {
      apply(settings.get("dtn"));
    } else {
      askForSettings();
    }
  }

  void askForSettings() {
    client.askForSettings(this::apply);
  }

  private void apply(Object section) {
    documents.configure(Settings.from(section, documents.settings()));
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    // Only open documents matter.
  }

  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    Invocation invocation = Invocation.of(params);
    DtnCommand command = invocation.command();
    return documents.read(
        invocation.uri(),
        IMMEDIATE.contains(command) ? Runnable::run : threads.workers(),
        (document, cancelled) -> {
          if (command == DtnCommand.APPLY_FIX) {
            client.apply(invocation.editFor(document.snapshot().version()));
            return null;
          }
          CommandResult result = execute(invocation, document, cancelled);
          if (!client.features().shows(command.id())) {
            client.show(
                result.type(), result.message(), result.uri(), command == DtnCommand.WRITE_REPORT);
          }
          return result.toJson();
        });
  }

  private CommandResult execute(
      Invocation invocation, DocumentState document, BooleanSupplier cancelled) {
    Verification verification = document.verification();
    if (invocation.command() == DtnCommand.STOP_ANALYSIS) {
      return CommandResult.information(
          verification.stop() ? "The analysis is stopped." : "The analysis had ended already.");
    }
    if (document.results().isEmpty()) {
      return CommandResult.warning(CommandResult.HAS_ERRORS);
    }
    Results results = document.results().get();
    return switch (invocation.command()) {
      case RUN_LONGER -> runLonger(invocation, results, verification);
      case RESUME_ANALYSIS -> resume(verification);
      case EXPLAIN_MODEL -> CommandResult.information(ModelKind.explain(results.network()));
      default -> inquire(invocation, document, results, cancelled);
    };
  }

  private CommandResult runLonger(
      Invocation invocation, Results results, Verification verification) {
    double before = verification.timeout().toMillis() / 1000.0;
    Duration timeout = Settings.seconds(invocation.positiveNumber().orElse(LONGER * before));
    if (results.isSettled()) {
      return CommandResult.information("Nothing is left unknown.");
    }
    documents.analyse(verification, verification.retry(timeout), Duration.ZERO);
    return CommandResult.information(
        "Analysing again, for up to " + Budget.inSeconds(timeout) + " each.");
  }

  private CommandResult resume(Verification verification) {
    Optional<Verification.Round> round = verification.newRound();
    documents.analyse(verification, round, Duration.ZERO);
    return CommandResult.information(
        round.isPresent() ? "The analysis goes on." : "The analysis had ended already.");
  }

  private CommandResult inquire(
      Invocation invocation, DocumentState document, Results results, BooleanSupplier cancelled) {
    DtnCommand command = invocation.command();
    Verification verification = document.verification();
    BooleanSupplier ended = () -> cancelled.getAsBoolean() || document.superseded().getAsBoolean();
    try (WorkProgress progress = client.progress(command.title(), verification::stop)) {
      if (command == DtnCommand.CHECK || command == DtnCommand.EXPORT) {
        Variant variant = Variant.of(document.snapshot(), invocation);
        Inquiry inquiry = verification.inquire(variant.network(), ended, progress::report);
        VariantAnswers answers = new VariantAnswers(variant, invocation, inquiry, files);
        return command == DtnCommand.CHECK ? answers.check() : answers.export();
      }
      Inquiry inquiry = verification.inquire(results.network(), ended, progress::report);
      return new Answers(document.snapshot(), results, inquiry, files).to(invocation);
    } catch (CancellationException e) {
      throw document.superseded().getAsBoolean() ? RequestError.outdated() : RequestError.stopped();
    }
  }
}
