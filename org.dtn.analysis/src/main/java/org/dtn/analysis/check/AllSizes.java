package org.dtn.analysis.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.model.Sizes;
import org.dtn.analysis.result.Witness;

/**
 * Answers a question for networks of every size, by strategies that take turns. "No run" comes only
 * from an over-approximation; "a run" only from {@link Question#confirm}.
 */
public final class AllSizes {
  private AllSizes() {}

  /** The run, if there is one, has as few processes as a modest effort finds. */
  public static Answer answer(Knowledge knowledge, Question question, Meter meter) {
    long start = meter.effort();
    SmallNetworks small = new SmallNetworks(knowledge, question);
    Answer answer = decide(knowledge, question, small, meter);
    if (answer.witness().isEmpty() || knowledge.network().hasFixedSize()) {
      return answer;
    }
    Witness shrunk =
        WitnessMinimizer.shrink(
            knowledge.concrete(),
            question,
            answer.witness().get(),
            small,
            meter.effort() - start,
            meter);
    return Answer.shownBy(question, shrunk, answer.basis());
  }

  /** Likewise with the first run that is found, for a caller that does not show it. */
  static Answer decide(Knowledge knowledge, Question question, Meter meter) {
    return decide(knowledge, question, new SmallNetworks(knowledge, question), meter);
  }

  private static Answer decide(
      Knowledge knowledge, Question question, SmallNetworks small, Meter meter) {
    Optional<Sizes> only = Sizes.fixedBy(knowledge.network());
    if (only.isPresent()) {
      return FixedSize.answer(knowledge, question, only.get(), meter);
    }
    return knowledge.isPlain()
        ? ofPlain(knowledge, question, small, meter)
        : ofExtended(knowledge, question, small, meter);
  }

  /**
   * Whether it is proved that no network has the run: with {@link Question#reaching}, whether
   * something is certainly unreachable. It looks for no run, and false promises nothing.
   */
  public static boolean rulesOut(Knowledge knowledge, Question question, Meter meter) {
    return knowledge.isPlain()
        ? question.searchIn(knowledge.occupancy().bestSummary(meter), meter).isEmpty()
        : proof(knowledge, question, meter).isPresent();
  }

  /** A proof that no size of an extended network has the run. */
  static Optional<Answer> proof(Knowledge knowledge, Question question, Meter meter) {
    return new Turns(new ExtendedProofs(knowledge, question, meter).strategies(), meter).finish();
  }

  private static Answer ofPlain(
      Knowledge knowledge, Question question, SmallNetworks small, Meter meter) {
    Turns turns = new Turns(List.of(small), meter);
    return new SummaryStrategies(knowledge, question)
        .answer(turns)
        .or(turns::finish)
        .orElseGet(() -> Answer.unknown(new Reasons(question).withoutHelpers(small.ruledOut())));
  }

  private static Answer ofExtended(
      Knowledge knowledge, Question question, SmallNetworks small, Meter meter) {
    ExtendedProofs proofs = new ExtendedProofs(knowledge, question, meter);
    List<Strategy> strategies = new ArrayList<>(proofs.strategies());
    strategies.add(1, small);
    return new Turns(strategies, meter)
        .finish()
        .orElseGet(() -> Answer.unknown(proofs.failure(small.ruledOut())));
  }
}
