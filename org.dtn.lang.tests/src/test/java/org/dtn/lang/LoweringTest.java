package org.dtn.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.dtn.analysis.model.Clock;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.ConditionText;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.Relation;
import org.dtn.analysis.model.Span;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.ModelDiagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoweringTest {
  private static List<String> edges(String declarations) {
    Network network = Models.network(declarations);
    return network.edges().stream().map(edge -> Models.edge(network, edge)).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1 <= x                    ; x >= 1
          x > y + 2                 ; x - y > 2
          2 - x < -y                ; y - x < -2
          -x < -3                   ; x > 3
          x + y - y == K * K        ; x == 4
          (x) - (y - 1) != 0        ; x - y != -1
          x - x < 1 and y < 1       ; y < 1
          x < 1 imply y < 1 imply x < 2 ; not (x < 1) or not (y < 1) or x < 2
          not x < 1 and y < 1 || x < 2  ; not (x < 1) and y < 1 or x < 2
          x<-1                      ; x < -1
          x<1--1                    ; x < 2
          """)
  void guardsComeDownToDifferences(String guard, String lowered) {
    assertEquals(List.of("a -> b when " + lowered), edges("a -> b when " + guard));
  }

  @ParameterizedTest
  @CsvSource({
    "7 / 2, 3",
    "-7 / 2, -4",
    "7 / -2, -4",
    "-1 % 3, 2",
    "1 % -3, -2",
    "10 - 3 - 2, 5",
    "2 + 3 * 4 % 5, 4",
    "100 / 10 / 5, 2",
    "- -K, 2",
    "0007, 7",
    "1000000000, 1000000000"
  })
  void divisionRoundsDownAndRemaindersFollowTheDivisor(String expression, long value) {
    assertEquals(
        value, ModelLoader.load(Models.HEAD + "const M = " + expression).constants().get("M"));
  }

  @Test
  void loopsExpandInOrderAndRangesMayBeEmpty() {
    assertEquals(
        List.of("f[0] -> f[1]", "f[0] -> f[2]", "f[1] -> f[2]"),
        edges("for i in 0..K { for j in i+1..K { f[i] -> f[j] } }"));
  }

  @Test
  void whatIntegersRuleOutIsNotLookedAt() {
    assertEquals(
        List.of("f[0] -> f[1]", "f[1] -> f[2]"),
        edges("for i in 0..K { f[i] -> f[i + 1] when i < K }"));
    assertEquals(
        List.of("a -> b", "a -> b when c[0] < 1"),
        edges("clock c[0..0] for i in 0..1 { a -> b when i == 0 or c[i - 1] < 1 }"));
  }

  @Test
  void starMeansEveryMemberInResetAndInitial() {
    Network network = Models.network("clock c[3..4] initial f[*], a  a -> b reset c[*], x, x");
    assertEquals(List.of("x", "y", "c[3]", "c[4]"), network.roles().get(0).clocks());
    assertEquals(List.of(0, 2, 3, 4), network.initial());
    assertEquals(List.of(0, 2, 3), network.edges().get(0).resets());
  }

  @Test
  void eachFamilyBindsItsOwnIndexInASharedInvariant() {
    Network network = Models.network("location g[i in -1..0], h[i in 5..5] invariant x <= i + 1");
    assertEquals(
        List.of("g[-1]: x <= 0", "g[0]: x <= 1", "h[5]: x <= 6"),
        network.locations().stream()
            .skip(5)
            .map(each -> each.name() + ": " + ConditionText.of(network, 0, each.invariant()))
            .toList());
  }

  @Test
  void declarationsMayStandInAnyOrder() {
    Network network =
        Models.valid(
            "network N a -> g[M] sees l label l = g[*] initial a location g[0..M], a const M = L const L = 1");
    assertEquals("a -> g[1] sees l", Models.edge(network, network.edges().get(0)));
  }

  @Test
  void propertiesKeepTheirProcessesDeadlinesAndText() {
    List<Property> properties = Models.valid(Models.EVERYTHING).properties();
    assertEquals(
        List.of(
            Property.Kind.ALWAYS,
            Property.Kind.POSSIBLY,
            Property.Kind.EVENTUALLY,
            Property.Kind.POSSIBLY_ALWAYS,
            Property.Kind.LEADS_TO),
        properties.stream().map(Property::kind).toList());
    List<Condition> atoms = new ArrayList<>();
    properties.get(0).condition().forEachAtom(atoms::add);
    assertEquals(1, ((Condition.In) atoms.get(1)).process());
    assertEquals(
        new Condition.Compare(new Clock(0, 0), new Clock(1, 1), Relation.LT, 3), atoms.get(2));
    assertEquals(OptionalLong.of(3), properties.get(2).within());
    assertEquals(
        "busy",
        properties.get(4).trigger() instanceof Condition.In in ? in.locations().name() : "");
    assertEquals(
        "a --> b", Models.network("property p: a /* so */\n  --> b").properties().get(0).text());
  }

  @Test
  void aKeywordMayNameAProperty() {
    assertEquals(
        "invariant", Models.network("property invariant: A[] a").properties().get(0).name());
  }

  @Test
  void namesMayUseAnyLetter() {
    Network network =
        Models.valid(
            "network 网 clock E, A location 𝑞₀, स्थिति initial 𝑞₀ 𝑞₀ -> स्थिति when E<3 and A<E");
    assertEquals(
        "𝑞₀ -> स्थिति when E < 3 and A - E < 0", Models.edge(network, network.edges().get(0)));
  }

  @Test
  void constantsFromOutsideReachThoseThatDependOnThem() {
    LoadedModel model = ModelLoader.load(Models.HEAD + "const M = K + 1", Map.of("K", 5L));
    assertEquals(Map.of("K", 5L, "M", 6L), model.constants());
    assertEquals(8, model.network().orElseThrow().locations().size());
  }

  @ParameterizedTest
  @CsvSource({"x, 1, UNKNOWN_CONSTANT", "K, -9223372036854775808, LIMIT_INTEGER"})
  void badConstantsFromOutsideAreErrors(String name, long value, Code code) {
    LoadedModel model = ModelLoader.load(Models.HEAD, Map.of(name, value));
    assertEquals(List.of(code), model.diagnostics().stream().map(ModelDiagnostic::code).toList());
    assertTrue(model.hasErrors());
  }

  @Test
  void partsRememberTheirPlace() {
    Network network = Models.network("location c invariant x <= 1\n  a -> c // go");
    int line6 = Models.HEAD.length();
    assertEquals(new Span(line6 + 9, 1, 6, 10), network.locations().get(5).span());
    assertEquals(new Span(line6 + 21, 6, 6, 22), network.locations().get(5).invariantSpan());
    assertEquals(new Span(line6 + 30, 6, 7, 3), network.edges().get(0).span());
  }
}
