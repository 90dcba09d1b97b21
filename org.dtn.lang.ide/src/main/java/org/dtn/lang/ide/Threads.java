package org.dtn.lang.ide;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The threads of one server. None of them keeps the process alive. */
final class Threads implements AutoCloseable {
  /** Room for the parser at the language's limit on nesting, on any platform. */
  private static final long STACK_BYTES = 16L << 20;

  private final ExecutorService syntax = pool("dtn-syntax", 1, new LinkedBlockingQueue<>());
  private final ExecutorService drawing = pool("dtn-drawing", 1, new LinkedBlockingQueue<>());
  private final ExecutorService workers =
      pool("dtn-worker", Integer.MAX_VALUE, new SynchronousQueue<>());

  /** Parses and reads EMF models, which are not safe to share, and publishes in order. */
  Executor syntax() {
    return syntax;
  }

  /** Draws one preview at a time, so that those cancelled while they wait cost nothing. */
  Executor drawing() {
    return drawing;
  }

  /** For the analysis and all else that may take long. */
  ExecutorService workers() {
    return workers;
  }

  static Executor after(Duration delay, Executor executor) {
    return delay.isNegative() || delay.isZero()
        ? executor
        : CompletableFuture.delayedExecutor(delay.toNanos(), TimeUnit.NANOSECONDS, executor);
  }

  /** Once it is closed, the pool drops the tasks that work under way still hands on. */
  private static ExecutorService pool(String name, int most, BlockingQueue<Runnable> waiting) {
    return new ThreadPoolExecutor(
        1, most, 1, TimeUnit.MINUTES, waiting, named(name), new ThreadPoolExecutor.DiscardPolicy());
  }

  private static ThreadFactory named(String name) {
    return task -> {
      Thread thread = new Thread(null, task, name, STACK_BYTES);
      thread.setDaemon(true);
      return thread;
    };
  }

  @Override
  public void close() {
    List.of(syntax, drawing, workers).forEach(ExecutorService::shutdown);
  }
}
