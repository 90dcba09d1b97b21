package org.dtn.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.result.Finding;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.PropertyVerdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FairnessTest {
  private static final int PREMISES = 16;

  /** From the hub a process may ask for any service, and be served or give up. */
  private static final String SERVICES =
      """
      const N = %d
      clock x
      location hub, asking[1..N], served[1..N] invariant x <= 2
      location unused
      initial hub
      for i in 1..N {
        hub -> asking[i] when x >= 1 reset x
        asking[i] -> served[i] reset x
        asking[i] -> hub reset x
        served[i] -> hub reset x
      }
      """
          .formatted(PREMISES);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[] <> served[i]",
        "[] <> asking[i] imply [] <> served[i]",
        "[] ([] <> asking[i] imply <> served[i])",
        "<> [] not asking[i] or [] <> served[i]",
        "<> [] not asking[i] imply [] <> served[i]"
      })
  void premisesCostNoMoreThanTheirNumber(String premise) {
    String fair = "(forall i in 1..N: " + premise + ") and [] <> asking[N]";
    Analysis analysis =
        Texts.analysis(
            SERVICES
                + "property p: A ("
                + fair
                + " imply [] <> hub) property q: A ("
                + fair
                + " imply <> [] hub)");
    Budget budget = Budget.unlimited();
    assertEquals(
        List.of(PropertyVerdict.HOLDS, PropertyVerdict.VIOLATED),
        analysis.network().properties().stream()
            .map(each -> analysis.check(each, budget).verdict())
            .toList());
    assertTrue(budget.statesVisited() < 200 * PREMISES, budget.statesVisited() + " states");
  }

  @Test
  void strongFairnessForcesWhatWeakFairnessDoesNot() {
    String property =
        SERVICES
            + "property p: A ((%s asking[1] imply [] <> served[1]) and [] <> asking[1] imply <> served[1])";
    assertEquals(PropertyVerdict.HOLDS, Texts.checkFirst(property.formatted("[] <>")).verdict());
    assertEquals(PropertyVerdict.VIOLATED, Texts.checkFirst(property.formatted("<> []")).verdict());
  }

  @Test
  void configurationsThatLastNoTimeCount() {
    PropertyResult result =
        Texts.checkFirst(
            "location a, c urgent location b initial a a -> b b -> c property p: A ([] a or (a until c))");
    assertEquals(PropertyVerdict.VIOLATED, result.verdict());
    assertEquals(1, result.witness().orElseThrow().steps());
  }

  @Test
  void fairnessThatOnlyZenoRunsMeetIsNotMet() {
    String model = "clock x location a location b invariant x <= 1 initial a a -> b b -> a ";
    assertEquals(
        PropertyVerdict.VIOLATED,
        Texts.checkFirst(model + "property p: E ([] <> a and [] <> b)").verdict());
    assertEquals(
        List.of(
            "The premise '[] <> b' of the property 'p' is never met on a run in which time passes for ever,"
                + " so its conclusion is not checked."),
        unmetPremises(model + "property p: A ([] <> b imply false)"));
  }

  @Test
  void premisesAreJudgedWhereTheyStand() {
    assertEquals(1, unmetPremises(SERVICES + "property p: A[] (unused imply <> hub)").size());
    assertEquals(1, unmetPremises(SERVICES + "property p: A (asking[1] imply <> hub)").size());
    assertEquals(0, unmetPremises(SERVICES + "property p: A[] (asking[1] imply <> hub)").size());
    assertEquals(
        1,
        unmetPremises(
                SERVICES + "property p: A ([] not asking[1] imply [] (served[1] imply <> hub))")
            .size());
  }

  private static List<String> unmetPremises(String text) {
    return Texts.analysis(text).findings(Budget.unlimited()).stream()
        .filter(finding -> finding.kind() == Finding.Kind.UNMET_PREMISE)
        .map(Finding::message)
        .toList();
  }
}
