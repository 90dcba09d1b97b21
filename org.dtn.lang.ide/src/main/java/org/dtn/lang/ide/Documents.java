package org.dtn.lang.ide;

import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.dtn.lang.ide.client.Client;
import org.dtn.lang.ide.client.RequestError;
import org.dtn.lang.ide.client.Settings;
import org.dtn.lang.ide.client.WorkProgress;
import org.dtn.lang.ide.document.Revision;
import org.dtn.lang.ide.document.Snapshot;
import org.dtn.lang.ide.document.SourceText;
import org.dtn.lang.ide.verification.Verification;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/** The open documents: follows their edits, and checks each new text. */
final class Documents {
  private final Client client;
  private final Threads threads;
  private final Map<String, Revision> open = new ConcurrentHashMap<>();
  private volatile Settings settings = Settings.DEFAULT;

  Documents(Client client, Threads threads) {
    this.client = client;
    this.threads = threads;
  }

  void open(String uri, int version, String text) {
    replace(uri, version, new SourceText(text), Duration.ZERO);
  }

  void change(String uri, int version, List<TextDocumentContentChangeEvent> changes) {
    Revision before = open.get(uri);
    if (before != null) {
      replace(uri, version, before.text().edited(changes), settings.delay());
    }
  }

  void close(String uri) {
    Revision last = open.remove(uri);
    if (last != null) {
      last.outdate();
      threads.syntax().execute(() -> client.clearDiagnostics(uri));
    }
  }

  void abandonAll() {
    open.values().forEach(Revision::outdate);
    open.clear();
  }

  private void replace(String uri, int version, SourceText text, Duration delay) {
    long editNanos = System.nanoTime();
    Revision revision = new Revision(uri, version, text);
    Revision before = open.put(uri, revision);
    if (before != null) {
      before.outdate();
    }
    threads.syntax().execute(() -> check(revision, delay, editNanos));
  }

  private void check(Revision revision, Duration delay, long editNanos) {
    if (revision.isOutdated()) {
      return;
    }
    Snapshot snapshot = revision.snapshot();
    Publisher publisher = new Publisher(client, revision, threads.syntax());
    publisher.publish();
    snapshot
        .verification()
        .ifPresent(
            verification -> {
              verification.onChange(publisher::publishSoon);
              analyse(
                  verification,
                  settings.timeout(),
                  delay.minusNanos(System.nanoTime() - editNanos));
            });
  }

  void analyse(Verification verification, Duration timeout, Duration delay) {
    // A round that waits out its delay must not keep an outdated model in the heap.
    WeakReference<Verification.Round> round = new WeakReference<>(verification.newRound(timeout));
    Threads.after(delay, threads.workers())
        .execute(() -> Optional.ofNullable(round.get()).ifPresent(this::run));
  }

  private void run(Verification.Round round) {
    Verification verification = round.verification();
    try (WorkProgress progress =
        client.progress("Verifying " + verification.network().name(), verification::stop)) {
      round.run(progress::report);
    }
  }

  Settings settings() {
    return settings;
  }

  /** A new time-out applies at once to what is still unknown. */
  void configure(Settings changed) {
    boolean newTimeout = !changed.timeout().equals(settings.timeout());
    settings = changed;
    if (newTimeout) {
      for (Revision revision : open.values()) {
        threads.syntax().execute(() -> analyseAgain(revision));
      }
    }
  }

  private void analyseAgain(Revision revision) {
    if (!revision.isOutdated()) {
      revision
          .snapshot()
          .verification()
          .ifPresent(verification -> analyse(verification, settings.timeout(), Duration.ZERO));
    }
  }

  Optional<Revision> current(String uri) {
    return Optional.ofNullable(uri).map(open::get);
  }

  /**
   * Answers a request about the text as it is now, whatever edits follow. Only a reader on the
   * syntax thread may look at the EMF model.
   */
  <T> CompletableFuture<T> read(
      String uri, Executor executor, BiFunction<Snapshot, BooleanSupplier, T> reader) {
    Optional<Revision> revision = current(uri);
    if (revision.isEmpty()) {
      return CompletableFuture.failedFuture(
          RequestError.invalid("The document is not open: " + uri));
    }
    CompletableFuture<T> answer = new CompletableFuture<>();
    Consumer<Snapshot> read = snapshot -> answer.complete(reader.apply(snapshot, answer::isDone));
    Runnable parse =
        () -> {
          Snapshot snapshot = revision.get().snapshot();
          executor.execute(() -> attempt(answer, () -> read.accept(snapshot)));
        };
    threads.syntax().execute(() -> attempt(answer, parse));
    return answer;
  }

  /** Skips the step if the request was cancelled, and never leaves the client waiting. */
  private static void attempt(CompletableFuture<?> answer, Runnable step) {
    try {
      if (!answer.isDone()) {
        step.run();
      }
    } catch (RuntimeException | StackOverflowError e) {
      answer.completeExceptionally(e);
    } catch (OutOfMemoryError e) {
      answer.completeExceptionally(RequestError.failed("The server ran out of memory."));
    }
  }
}
