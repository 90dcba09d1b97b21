package org.dtn.lang.ide.verification;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.dtn.analysis.Analysis;
import org.dtn.analysis.result.Summary;
import org.dtn.lang.ide.client.RequestError;

/**
 * Gets answers on the calling thread. Each method throws {@link CancellationException} after an
 * edit, a stop, or the cancellation of the request.
 */
public final class Inquiry {
  private final Attempts attempts;
  private final Supplier<Duration> timeout;
  private final Runnable onAnswer;

  Inquiry(Attempts attempts, Supplier<Duration> timeout, Runnable onAnswer) {
    this.attempts = attempts;
    this.timeout = timeout;
    this.onAnswer = onAnswer;
  }

  public <T> T ask(Question<T> question) {
    Optional<T> answer = question.answer();
    while (answer.isEmpty()) {
      question.attempt(attempts, timeout.get(), true);
      // A new round may have forgotten the answer already.
      answer = question.answer();
      onAnswer.run();
    }
    return answer.get();
  }

  public Summary summary() {
    try {
      return attempts.run("summary automaton", timeout.get(), () -> false, Analysis::summary);
    } catch (Attempts.Failure failure) {
      throw RequestError.failed("There is no summary: " + failure.getMessage());
    }
  }
}
