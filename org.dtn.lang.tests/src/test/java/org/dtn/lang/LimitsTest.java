package org.dtn.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtn.analysis.model.Clock;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Relation;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.ModelDiagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
  private static Arguments refused(Code code, String name, Supplier<String> declarations) {
    return Arguments.of(name, code, declarations);
  }

  private static String numbered(int count, String pattern) {
    return IntStream.range(0, count)
        .mapToObj(i -> pattern.replace("#", "" + i).replace("@", "" + (i + 1)))
        .collect(Collectors.joining());
  }

  static Stream<Arguments> pastALimit() {
    return Stream.of(
        refused(Code.LIMIT_FILE_SIZE, "text", () -> " ".repeat(Limits.FILE_BYTES)),
        refused(
            Code.LIMIT_NESTING,
            "parentheses",
            () -> "const M = " + "(".repeat(201) + "1" + ")".repeat(201)),
        refused(Code.LIMIT_NESTING, "indices", () -> "a -> " + "f[".repeat(100_000)),
        refused(Code.LIMIT_NESTING, "loops", () -> "for i in 0..0 {".repeat(100_000)),
        refused(Code.LIMIT_NESTING, "negations", () -> "label l = " + "not ".repeat(100_000)),
        refused(Code.LIMIT_NESTING, "signs", () -> "const M = " + "- ".repeat(100_000)),
        refused(Code.LIMIT_OPERATORS, "sum", () -> "const M = 0" + "+1".repeat(1_000_001)),
        refused(Code.LIMIT_INTEGER, "literal", () -> "const M = 1000000000001"),
        refused(Code.LIMIT_INTEGER, "long literal", () -> "const M = " + "9".repeat(100_000)),
        refused(Code.LIMIT_INTEGER, "product", () -> "const M = 65536 * 65536 * 65536 * 65536"),
        refused(
            Code.LIMIT_INTEGER,
            "squares",
            () -> "const c0 = 2" + numbered(99, " const c@ = c# * c#")),
        refused(
            Code.LIMIT_INTEGER, "bound", () -> "a -> b when x + 1000000000000 < -1000000000000"),
        refused(Code.LIMIT_INTEGER, "overflow", () -> "const M = 4294967296 * 4294967296"),
        refused(Code.LIMIT_INTEGER, "power", () -> "const M = 2 ^ 1000000000000"),
        refused(Code.LIMIT_NESTING, "powers", () -> "const M = " + "1 ^ ".repeat(10_000)),
        refused(Code.LIMIT_NESTING, "choices", () -> "const M = " + "true ? 1 : ".repeat(10_000)),
        refused(Code.LIMIT_NESTING, "until", () -> "property p: A (" + "a until ".repeat(10_000)),
        refused(
            Code.LIMIT_NESTING,
            "quantifiers",
            () -> "label l = " + "forall i in 0..1: ".repeat(10_000)),
        refused(
            Code.LIMIT_NESTING,
            "sum of variables",
            () -> "var n in 0..1 a -> b set n = n" + " + n".repeat(10_000)),
        refused(
            Code.LIMIT_NESTING,
            "source",
            () -> numbered(5000, "label l# = l@ ") + "label l5000 = a l0 -> b"),
        refused(Code.LIMIT_VARIABLES, "variables", () -> "var n[0..1000] = true"),
        refused(
            Code.LIMIT_CHANNELS,
            "channels",
            () -> "channel c[0..100000] a -> b send c[0] a -> b receive c[0]"),
        refused(
            Code.LIMIT_LOCATIONS, "values", () -> "var n in 0..1000000000000 a -> a set n = n + 1"),
        refused(
            Code.LIMIT_FORMULA, "formula", () -> "property p: A (forall i in 1..1000000000: <> a)"),
        refused(Code.LIMIT_EXPANSION, "constants", () -> "const D[0..1000000000000] = 1"),
        refused(Code.LIMIT_EXPANSION, "properties", () -> "property p[0..10000000]: A[] a"),
        refused(Code.LIMIT_CLOCKS, "clocks", () -> "clock c[1..63]"),
        refused(Code.LIMIT_LOCATIONS, "family", () -> "location g[-1000000000..1000000000]"),
        refused(Code.LIMIT_LOCATIONS, "families", () -> "location g[1..500000], h[1..499996]"),
        refused(
            Code.LIMIT_EDGES,
            "loops",
            () -> numbered(9, "for i# in 1..1000000000 {") + "a -> b" + "}".repeat(9)),
        refused(
            Code.LIMIT_EDGES, "triangle", () -> "for i in 0..2000 { for j in 0..i { a -> b } }"),
        refused(Code.LIMIT_EDGES, "plain edges", () -> "a->b ".repeat(1_000_001)),
        refused(
            Code.LIMIT_NORMAL_FORM,
            "guard",
            () -> "a -> b when true" + numbered(40, " and x != #")),
        refused(
            Code.LIMIT_NORMAL_FORM,
            "safety",
            () -> "property p: A[] false" + numbered(40, " or x == #")),
        refused(
            Code.LIMIT_EXPANSION,
            "idle rounds",
            () -> "for i in 1..1000000000 { for j in i..0 { a -> b } }"),
        refused(
            Code.LIMIT_EXPANSION,
            "long names",
            () -> "location " + "g".repeat(1000) + "[1..900000]"));
  }

  @ParameterizedTest(name = "{1}: {0}")
  @MethodSource("pastALimit")
  void pastALimitTheModelIsRefused(String name, Code code, Supplier<String> declarations) {
    ModelDiagnostic diagnostic = Models.only(Models.HEAD + declarations.get());
    assertEquals(code, diagnostic.code());
    assertTrue(diagnostic.message().contains("limit"), diagnostic.message());
    assertTrue(diagnostic.message().length() < 300, name);
  }

  @Test
  void aFileThatIsTooLargeIsNotDecoded() {
    LoadedModel model = ModelLoader.load(new byte[Limits.FILE_BYTES + 1], Map.of());
    assertEquals(Code.LIMIT_FILE_SIZE, model.diagnostics().get(0).code());
  }

  @Test
  void atTheLimitsTheModelLoads() {
    String deep = "a -> b when " + "not (".repeat(200) + "x < 1" + ")".repeat(200);
    assertEquals(
        Condition.compare(Clock.of(0), Relation.LT, 1),
        Models.network(deep).edges().get(0).guard());
    assertEquals(64, Models.network("clock c[1..62]").clockCount());
    Network large =
        Models.network("location g[6..1000000] for i in 1..1000 { for j in 1..1000 { a -> b } }");
    assertEquals(Limits.LOCATIONS, large.locations().size());
    assertEquals(Limits.EDGES, large.edges().size());
  }

  @Test
  void longChainsNeedNoStack() {
    String constants = numbered(30_000, "const c# = c@ + 1\n") + "const c30000 = 0";
    assertEquals(30_000L, ModelLoader.load(Models.HEAD + constants).constants().get("c0"));
    String labels = numbered(30_000, "label l# = l@ or a\n") + "label l30000 = b  a -> b sees l0";
    assertEquals(2, Models.network(labels).guardLocations().cardinality());
    Condition guard =
        Models.network("a -> b when x < 1" + " imply x < 1".repeat(30_000)).edges().get(0).guard();
    assertEquals(30_001, ((Condition.Or) guard).operands().size());
  }

  @Test
  void locationsDoNotMultiplyTheNormalForm() {
    String property = "property p: E<> true" + numbered(40, " and (a imply x < #)");
    assertEquals(1, Models.network(property).properties().size());
  }

  @Test
  void loopsWithoutEdgesAreNotRun() {
    assertEquals(List.of(), Models.network("for i in 0..1000000000 { for j in 0..i { } }").edges());
  }

  @Test
  void aFloodOfErrorsIsCutShort() {
    List<ModelDiagnostic> all =
        ModelLoader.load(Models.HEAD + "a -> c\n".repeat(500)).diagnostics();
    assertEquals(Limits.ERRORS + 1, all.size());
    assertEquals(Code.TOO_MANY_ERRORS, all.get(Limits.ERRORS).code());
  }
}
