package org.dtn.lang.ide;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.dtn.lang.ide.client.Client;
import org.dtn.lang.ide.client.RequestError;
import org.dtn.lang.ide.client.Settings;
import org.dtn.lang.ide.client.WorkProgress;
import org.dtn.lang.ide.command.Answers;
import org.dtn.lang.ide.command.CommandResult;
import org.dtn.lang.ide.command.DtnCommand;
import org.dtn.lang.ide.command.Invocation;
import org.dtn.lang.ide.command.ResultFiles;
import org.dtn.lang.ide.document.Snapshot;
import org.dtn.lang.ide.verification.Inquiry;
import org.dtn.lang.ide.verification.Verification;
import org.dtn.lang.ide.verification.Words;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Settings and commands. */
final class WorkspaceRequests implements WorkspaceService {
  private static final int LONGER = 10;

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
    // These two stay on the syntax thread, so that they take effect in the order they were sent.
    boolean immediate = command == DtnCommand.RUN_LONGER || command == DtnCommand.STOP_ANALYSIS;
    return documents.read(
        invocation.uri(),
        immediate ? Runnable::run : threads.workers(),
        (snapshot, cancelled) -> {
          CommandResult result =
              snapshot
                  .verification()
                  .map(verification -> execute(invocation, snapshot, verification, cancelled))
                  .orElseGet(() -> CommandResult.warning("Correct the errors in the model first."));
          if (!client.features().shows(command.id())) {
            client.show(
                result.type(), result.message(), result.uri(), command == DtnCommand.WRITE_REPORT);
          }
          return result.toJson();
        });
  }

  private CommandResult execute(
      Invocation invocation,
      Snapshot snapshot,
      Verification verification,
      BooleanSupplier cancelled) {
    DtnCommand command = invocation.command();
    if (command == DtnCommand.STOP_ANALYSIS) {
      return CommandResult.information(
          verification.stop() ? "The analysis is stopped." : "The analysis had ended already.");
    }
    if (command == DtnCommand.RUN_LONGER) {
      Duration timeout =
          Settings.seconds(invocation.positiveNumber().orElse(LONGER * seconds(verification)));
      if (verification.results().isSettled()) {
        return CommandResult.information("Nothing is left unknown.");
      }
      documents.analyse(verification, timeout, Duration.ZERO);
      return CommandResult.information(
          "Analysing again, for up to " + Words.seconds(timeout) + " each.");
    }
    try (WorkProgress progress = client.progress(command.title(), verification::stop)) {
      Inquiry inquiry = verification.inquire(cancelled, progress::report);
      return new Answers(snapshot, verification.results(), inquiry, files).to(invocation);
    } catch (CancellationException e) {
      throw verification.isOutdated() ? RequestError.outdated() : RequestError.stopped();
    }
  }

  private static double seconds(Verification verification) {
    return verification.timeout().toMillis() / 1000.0;
  }
}
