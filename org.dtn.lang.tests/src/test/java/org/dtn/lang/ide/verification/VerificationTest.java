package org.dtn.lang.ide.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.dtn.analysis.result.PropertyVerdict;
import org.dtn.lang.ModelLoader;
import org.junit.jupiter.api.Test;

class VerificationTest {
  private static final String MODEL =
      "network N clock x location a, b initial a a -> b when x > 1 property p: E<> b";

  private final Verification verification = new Verification();

  private Results follow(String text) {
    return verification.follow(ModelLoader.load(text).network().orElseThrow(), Duration.ofHours(1));
  }

  /** Makes the edit at the moment at which the round takes up the property. */
  private Results editedAmidTheSearch(String edited) {
    List<Results> results = new ArrayList<>(List.of(follow(MODEL)));
    verification
        .newRound()
        .orElseThrow()
        .run(
            activity -> {
              if (activity.equals("property p")) {
                results.add(follow(edited));
              }
            });
    return results.get(1);
  }

  @Test
  void aSearchGoesOnThroughAComment() {
    assertEquals(
        PropertyVerdict.HOLDS,
        editedAmidTheSearch("// More.\n" + MODEL).verdicts().get(0).verdict());
  }

  @Test
  void aRoundWaitsWhileATextIsReadAndThenGoesOn() throws InterruptedException {
    Results results = follow(MODEL);
    Verification.Round round = verification.newRound().orElseThrow();
    Thread worker = new Thread(() -> round.run(activity -> {}));
    boolean answeredMeanwhile =
        verification.whilePaused(
            () -> {
              worker.start();
              while (worker.isAlive() && worker.getState() != Thread.State.WAITING) {
                Thread.onSpinWait();
              }
              return results.earliest().isAnswered();
            });
    worker.join();
    assertFalse(answeredMeanwhile);
    assertEquals(PropertyVerdict.HOLDS, results.verdicts().get(0).verdict());
  }

  @Test
  void aSearchDoesNotAnswerForAnEditedModel() {
    assertEquals(List.of(), editedAmidTheSearch(MODEL.replace("x > 1", "x < 0")).verdicts());
  }
}
