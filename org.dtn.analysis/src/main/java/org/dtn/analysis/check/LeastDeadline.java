package org.dtn.analysis.check;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.result.Basis;
import org.dtn.analysis.result.Deadline;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.PropertyVerdict;
import org.dtn.analysis.result.Witness;
import org.dtn.analysis.run.Rational;
import org.dtn.analysis.zone.ClockLimits;

/**
 * Answers {@code within ?} by asking about a few deadlines. Each run that comes back is the longest
 * of its system, so the first question usually finds the answer and the second proves it. Both ends
 * rest on ordinary answers: the lower on a confirmed run, the upper on a proof.
 */
public final class LeastDeadline {
  private static final int MOST_QUESTIONS = 24;

  /** An unknown answer has used up every strategy, which takes long. */
  private static final int MOST_UNKNOWN = 3;

  private static final long FAR_FACTOR = 1024;
  private static final long FARTHEST = ClockLimits.EXACT / 2;
  private static final long NONE = Long.MAX_VALUE;

  private final Question question;
  private final LongestWaits waits;
  private long atLeast;
  private long proved = NONE;

  /** Each smaller deadline was refuted, or is taken to be beyond proof. */
  private long worthAsking;

  private int unknown;

  /** How often a longer wait took more processes than the one before. */
  private int growth;

  private Optional<Answer> run = Optional.empty();
  private Optional<Answer> proof = Optional.empty();
  private Optional<Answer> withoutDeadline = Optional.empty();
  private String lacking = "each deadline that was tried is missed in some network";

  public LeastDeadline(Question question) {
    this.question = question;
    this.waits = new LongestWaits(question);
  }

  /** The checker answers ordinary questions, for all sizes or for one. */
  public void compute(Function<Question, Answer> checker) {
    for (int asked = 0;
        asked < MOST_QUESTIONS && unknown < MOST_UNKNOWN && worthAsking < proved && !isEndless();
        asked++) {
      long deadline = next();
      note(deadline, checker.apply(question.within(deadline, waits)));
      if (unknown > 0 && proved == NONE && withoutDeadline.isEmpty() && !isEndless()) {
        // Some loops are only found by strategies that a deadline does not call for.
        withoutDeadline = Optional.of(checker.apply(question.withoutDeadline()));
        run = withoutDeadline.filter(answer -> answer.witness().isPresent()).or(() -> run);
      }
    }
  }

  /** What is known so far, given why the work was cut short if it was. */
  public PropertyResult result(Optional<String> interruption) {
    Property property = question.property();
    Optional<Witness> witness = run.flatMap(Answer::witness);
    if (isEndless()) {
      Answer endless = run.orElseThrow();
      return new PropertyResult(
          property,
          PropertyVerdict.VIOLATED,
          endless.basis(),
          "no deadline holds, " + endless.grounds(),
          witness,
          Optional.of(new Deadline(OptionalLong.empty(), 0)));
    }
    return new PropertyResult(
        property,
        proof.isPresent() ? PropertyVerdict.HOLDS : PropertyVerdict.UNKNOWN,
        proof.map(Answer::basis).orElse(Basis.NONE),
        reason(interruption.orElse(lacking)),
        witness,
        Optional.of(
            new Deadline(
                proof.isPresent() ? OptionalLong.of(proved) : OptionalLong.empty(), atLeast)));
  }

  private String reason(String why) {
    if (proof.isPresent()) {
      Deadline deadline = new Deadline(OptionalLong.of(proved), atLeast);
      return deadline.text() + (deadline.isTight() ? "" : ": " + why);
    }
    return (holdsWithoutDeadline()
            ? "it holds without a deadline, but none was proved"
            : "no deadline was proved")
        + (atLeast > 0 ? ", and none below " + atLeast + " holds" : "")
        + (growth > 1 ? " (longer waits took ever more processes)" : "")
        + ": "
        + why;
  }

  private long next() {
    if (worthAsking == atLeast) {
      // A run that was shrunk may wait less than its system allows, so ask for the full wait.
      Long supremum = waits.suprema().ceiling(atLeast);
      return supremum == null || supremum > proved ? atLeast : Math.max(atLeast, supremum - 1);
    }
    Long supremum = waits.suprema().ceiling(worthAsking);
    if (supremum != null && supremum < proved) {
      return supremum;
    }
    if (proved == NONE) {
      // What proves the formula without a deadline has a bound, however far off.
      return Math.min(FARTHEST, worthAsking * (holdsWithoutDeadline() ? FAR_FACTOR : 2));
    }
    long between = (long) Math.sqrt((double) worthAsking * (double) proved);
    return Math.max(worthAsking, Math.min(proved - 1, between));
  }

  private void note(long deadline, Answer answer) {
    if (answer.witness().isPresent()) {
      Witness witness = answer.witness().get();
      Rational early = witness.time().minus(witness.run().end());
      atLeast = -early.floor().longValueExact();
      worthAsking = Math.max(worthAsking, atLeast);
      int before =
          run.flatMap(Answer::witness)
              .map(last -> last.run().processes())
              .orElse(Integer.MAX_VALUE);
      growth += before < witness.run().processes() ? 1 : 0;
      run = Optional.of(answer);
    } else if (answer.isKnown()) {
      proved = deadline;
      proof = Optional.of(answer);
    } else {
      worthAsking = deadline + 1;
      lacking = answer.grounds();
      unknown++;
    }
  }

  private boolean holdsWithoutDeadline() {
    return withoutDeadline
        .filter(answer -> answer.isKnown() && answer.witness().isEmpty())
        .isPresent();
  }

  private boolean isEndless() {
    return run.flatMap(Answer::witness).flatMap(witness -> witness.run().loop()).isPresent();
  }
}
