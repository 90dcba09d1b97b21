package org.dtn.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.result.Basis;
import org.dtn.analysis.result.PropertyVerdict;
import org.dtn.analysis.run.Rational;
import org.dtn.analysis.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WitnessTest {
  @Test
  void aViolationAtTheStartHasNoSteps() {
    Run run = run("location a initial a property p: A[] not a");
    assertEquals(new Run(List.of(0), List.of(), Rational.ZERO, Optional.empty()), run);
  }

  @Test
  void aLoopFromTheStartHasNoPrefix() {
    Run run =
        run(
            "clock x location a invariant x <= 2 initial a a -> a when x == 2 reset x property p: E[] a");
    assertEquals(new Run.Loop(0, Rational.ZERO, true), run.loop().orElseThrow());
    assertEquals(1, run.steps().size());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 1000})
  void strictBoundsCanLeaveALoopWithoutAPeriod(int unit) {
    Run run =
        run(
            """
            const U = %d
            clock x, y
            location start, b invariant x <= U
            location a invariant y < U
            initial start
            start -> b when x > 0 and x < U reset y
            b -> a when x == U reset x
            a -> b when x > 0 reset y
            property p: E[] true
            """
                .formatted(unit));
    assertFalse(run.loop().orElseThrow().periodic());
  }

  @Test
  void aRelayTakesAsManyProcessesAsItNeeds() {
    Run run =
        run(
            """
            clock x, y
            location waiting, spent, goal
            location post invariant x < 1
            initial waiting
            waiting -> post when y == 0 reset x
            waiting -> post sees post reset x
            post -> spent
            waiting -> goal when y >= 40 sees post
            property p: E<> goal
            """);
    assertEquals(42, run.processes());
  }

  @Test
  void aLoopThatSeesAPeriodicWindowBringsItsBeacon() {
    Run run =
        run(
            Texts.beacon(1)
                + """
                location listening invariant x <= 6
                served -> listening reset x
                listening -> listening when x >= 1 sees on reset x
                property p: listening --> false
                """);
    assertEquals(2, run.processes());
    assertTrue(run.loop().isPresent());
  }

  @Test
  void clocksOfTwoObservedProcessesCanBeCompared() {
    String model =
        "clock x location a invariant x <= 3 initial a a -> a when x >= 1 reset x property p(p, q): E<> ";
    assertEquals(PropertyVerdict.HOLDS, Texts.checkFirst(model + "p.x - q.x == 3").verdict());
    assertEquals(PropertyVerdict.VIOLATED, Texts.checkFirst(model + "p.x - q.x > 3").verdict());
  }

  @Test
  void aNetworkTooLargeToExploreGetsARunOfItsFullSize() {
    Analysis analysis =
        Texts.analysis(
            Texts.gossip(3, 1) + "property p: E<> lowSync property q: A[] high[2] imply time >= 4");
    List<Property> properties = analysis.network().properties();
    assertEquals(
        500,
        analysis
            .check(properties.get(0), 500, Budget.unlimited())
            .witness()
            .orElseThrow()
            .run()
            .processes());
    assertEquals(
        PropertyVerdict.HOLDS,
        analysis.check(properties.get(1), 500, Budget.unlimited()).verdict());
    assertEquals(
        Basis.CONCRETE_NETWORK, analysis.check(properties.get(1), 3, Budget.unlimited()).basis());
  }

  private static Run run(String text) {
    return Texts.checkFirst(text).witness().orElseThrow().run();
  }
}
