package org.dtn.analysis.check;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Function;
import org.dtn.analysis.budget.Meter;

/** Proofs of rising cost, of which each is tried only when the one before it has failed. */
final class ProofSequence implements Strategy {
  private static final long MOST_EFFORT = 1_500_000;

  private final Deque<Function<Meter, Optional<Answer>>> proofs = new ArrayDeque<>();

  /** Adds a proof if its precondition holds. It gives nothing where it fails. */
  ProofSequence addIf(boolean precondition, Function<Meter, Optional<Answer>> proof) {
    if (precondition) {
      proofs.add(proof);
    }
    return this;
  }

  /** Whether a proof is left that has neither failed nor succeeded. */
  boolean isOpen() {
    return !proofs.isEmpty();
  }

  @Override
  public long mostEffort() {
    return isOpen() ? MOST_EFFORT : 0;
  }

  @Override
  public Optional<Answer> takeTurn(long effort, Meter meter) {
    return meter.search(effort, this::tryInOrder);
  }

  private Optional<Answer> tryInOrder(Meter meter) {
    Optional<Answer> answer = Optional.empty();
    while (answer.isEmpty() && isOpen()) {
      answer = proofs.element().apply(meter);
      proofs.remove();
    }
    return answer;
  }
}
