package org.dtn.lang.ide.client;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;

/** Shows work that lasts long enough to be noticed. To be used by the thread that does the work. */
public final class WorkProgress implements AutoCloseable {
  private static final Duration PAUSE = Duration.ofMillis(250);

  private final LanguageClient client;
  private final boolean supported;
  private final String token;
  private final String title;
  private final Runnable onClose;
  private long lastNanos = System.nanoTime();
  private Optional<CompletableFuture<Void>> begun = Optional.empty();

  WorkProgress(
      LanguageClient client, boolean supported, String token, String title, Runnable onClose) {
    this.client = client;
    this.supported = supported;
    this.token = token;
    this.title = title;
    this.onClose = onClose;
  }

  public void report(String message) {
    if (!supported || System.nanoTime() - lastNanos < PAUSE.toNanos()) {
      return;
    }
    lastNanos = System.nanoTime();
    if (begun.isEmpty()) {
      begun = Optional.of(begin(message));
    } else if (begun.get().isDone() && !begun.get().isCompletedExceptionally()) {
      WorkDoneProgressReport report = new WorkDoneProgressReport();
      report.setMessage(message);
      send(report);
    }
  }

  /** The token may be used only once the client has accepted it. */
  private CompletableFuture<Void> begin(String message) {
    WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
    begin.setTitle(title);
    begin.setMessage(message);
    begin.setCancellable(true);
    return client
        .createProgress(new WorkDoneProgressCreateParams(Either.forLeft(token)))
        .thenRun(() -> send(begin));
  }

  private void send(WorkDoneProgressNotification notification) {
    client.notifyProgress(new ProgressParams(Either.forLeft(token), Either.forLeft(notification)));
  }

  @Override
  public void close() {
    onClose.run();
    begun = begun.map(begin -> begin.thenRun(() -> send(new WorkDoneProgressEnd())));
  }
}
