package org.dtn.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.Sizes;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.PropertyVerdict;
import org.dtn.analysis.result.Windows;
import org.dtn.analysis.run.Run;
import org.dtn.lang.ModelLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Models with realistic constants. The name of each property begins with its verdict. */
class LongWaitsTest {
  private static final long DAY = 86_400_000;

  @ParameterizedTest
  @CsvSource({"heartbeats, 0", "heartbeats, 1", "day-and-night,", "lease,", "drift,"})
  void aThousandTimesTheWaitTakesAtMostTwiceTheStates(String model, Long jitter)
      throws IOException {
    long[] states = new long[2];
    for (int index = 0; index < 2; index++) {
      long wait = index == 0 ? DAY : 1000 * DAY;
      Network network =
          load(
              model,
              jitter == null ? Map.of("WAIT", wait) : Map.of("WAIT", wait, "JITTER", jitter));
      Analysis analysis = Analysis.of(network);
      Budget budget = Budget.unlimited();
      for (Property property : network.properties()) {
        assertAsNamed(analysis.check(property, budget), 2);
        assertAsNamed(analysis.check(property, Sizes.uniform(network, 2), budget), 3);
      }
      states[index] = budget.statesVisited();
    }
    assertTrue(states[1] <= 2 * states[0], states[1] + " states against " + states[0]);
  }

  @Test
  void earliestTimesKeepThePhase() throws IOException {
    Analysis analysis = Analysis.of(load("day-and-night", Map.of()));
    assertEquals(
        ">= 90000098",
        analysis.earliest(Budget.unlimited()).get(Texts.location(analysis, "sawDay")).toString());
  }

  @Test
  void windowsRecurUntilAWaitEnds() {
    Analysis analysis =
        Texts.analysis(
            """
            clock x, y
            location fast invariant x <= 100 and y <= 1000000000000
            location slow invariant x <= 7000
            location beat invariant x <= 2
            initial fast
            fast -> beat when x == 100 and y < 1000000000000 reset x
            beat -> fast when x == 2 and y < 1000000000000
            fast -> slow when y == 1000000000000 reset x
            slow -> beat when x == 7000 reset x
            beat -> slow when x == 2 and y > 1000000000000
            """);
    Windows windows = analysis.windows(Budget.unlimited()).get(Texts.location(analysis, "beat"));
    assertEquals(
        "[100, 102] every 100 until 999999999902, then [1000000007000, 1000000007002] every 7000",
        windows.toString());
    assertTrue(windows.isExactAsShown());
  }

  @Test
  void aHelperThatLoopsBesideALongDelayIsFolded() {
    Run run =
        Texts.checkFirst(
                """
                clock x
                location ticking invariant x <= 3
                location waiting, done
                initial ticking, waiting
                ticking -> ticking when x == 3 reset x
                waiting -> done when x >= 900000000000 sees ticking
                property p: E<> done
                """)
            .witness()
            .orElseThrow()
            .run();
    assertTrue(
        run.length() >= 300_000_000_000L && run.steps().size() < 20, run.repeats().toString());
  }

  @Test
  void loopsOfTwoPeriodsAreLeaptByTheirCommonRound() {
    Analysis analysis =
        Texts.analysis(
            """
            clock x, y
            location a invariant x <= 1000
            location b invariant x <= 777
            location ripe, done
            initial a, b
            a -> a when x == 1000 reset x
            b -> b when x == 777 reset x
            b -> ripe when y >= 604800000000 sees a
            a -> done sees ripe
            property p: E<> done
            """);
    Network network = analysis.network();
    PropertyResult result =
        analysis.check(network.properties().get(0), Sizes.uniform(network, 2), Budget.unlimited());
    Run run = result.witness().orElseThrow().run();
    assertTrue(
        run.length() > 1_000_000_000 && run.steps().size() < 10_000, run.repeats().toString());
  }

  private static void assertAsNamed(PropertyResult result, int mostProcesses) {
    String name = result.property().name();
    assertEquals(
        name.startsWith("holds") ? PropertyVerdict.HOLDS : PropertyVerdict.VIOLATED,
        result.verdict(),
        name);
    result
        .witness()
        .ifPresent(
            witness -> {
              assertTrue(witness.run().processes() <= mostProcesses, name);
              assertTrue(witness.run().steps().size() < 200, name);
            });
  }

  private static Network load(String model, Map<String, Long> constants) throws IOException {
    try (InputStream text = LongWaitsTest.class.getResourceAsStream("/waits/" + model + ".dtn")) {
      return ModelLoader.load(new String(text.readAllBytes(), UTF_8), constants)
          .network()
          .orElseThrow();
    }
  }
}
