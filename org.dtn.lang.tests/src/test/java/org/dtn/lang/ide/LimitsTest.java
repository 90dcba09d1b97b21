package org.dtn.lang.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Past a limit the server refuses a text, and goes on, in its heap of 512 MB. */
class LimitsTest {
  private static final String HEAD = "network N\nclock x\nlocation a\ninitial a\n";

  private final Editor editor = Editor.shared();

  private static Arguments text(String name, Supplier<String> text) {
    return Arguments.of(org.junit.jupiter.api.Named.of(name, text));
  }

  static Stream<Arguments> beyondTheLimits() {
    return Stream.of(
        text(
            "parentheses",
            () -> HEAD + "const K = " + "(".repeat(100_000) + "1" + ")".repeat(100_000)),
        text("negations", () -> HEAD + "property p: E<> " + "not ".repeat(100_000) + "a"),
        text("signs", () -> HEAD + "const K = " + "- ".repeat(100_000) + "1"),
        text("indices", () -> HEAD + "a -> " + "a[".repeat(100_000)),
        text("nested loops", () -> HEAD + "for i in 0..0 {\n".repeat(10_000) + "}".repeat(10_000)),
        text("a huge family", () -> HEAD + "location b[0..999999999]"),
        text(
            "loops that multiply",
            () -> HEAD + "for i in 0..9999 { for j in 0..9999 { for k in 0..9999 { a -> a } } }"),
        text(
            "a condition that explodes",
            () ->
                HEAD
                    + "clock c[0..39]\na -> a when "
                    + IntStream.range(0, 40)
                        .mapToObj(i -> "c[" + i + "] != 1")
                        .collect(Collectors.joining(" and "))),
        text("clocks", () -> HEAD + "clock c[1..65]"),
        text("overflow", () -> HEAD + "const K = 1000000000 * 1000000000 * 1000000000"),
        text("a long number", () -> HEAD + "const K = " + "9".repeat(100_000)),
        text("17 MiB", () -> HEAD + "a -> a\n".repeat(17 * 150_000)),
        text("XML", () -> "<?xml version=\"1.0\"?>\n<nta><template/></nta>"),
        text("binary", () -> "PK\3\4\0\0\1\2\uFFFD".repeat(100_000)));
  }

  @ParameterizedTest
  @MethodSource
  void beyondTheLimits(Supplier<String> text) {
    try (OpenFile file = editor.open(text.get())) {
      Diagnostic refusal = file.firstDiagnostics().get(0);
      assertEquals(DiagnosticSeverity.Error, refusal.getSeverity());
      assertNotEquals("server-failure", refusal.getCode().getLeft(), refusal::toString);
      Requests.askAll(file, new Position(4, 12));
      file.setText(HEAD);
      assertEquals(List.of(), file.finalDiagnostics());
    }
    assertEquals("", editor.errors());
  }

  @Test
  void outdatedModelsLeaveTheHeapThoughTheirAnalysisHasNotBegun() {
    try (Editor patient = new Editor(Editor.CAPABLE.replace("\"delay\": 0", "\"delay\": 3600000"));
        OpenFile file = patient.open(HEAD)) {
      for (int edit = 0; edit < 20; edit++) {
        file.setText(HEAD + "location b[1..500000]");
        assertEquals(List.of(), file.firstDiagnostics());
      }
    }
  }

  static Stream<Arguments> withinTheLimits() {
    return Stream.of(
        text("100,000 lines", () -> Models.chain(100_000)),
        text("a chain of operators", () -> HEAD + "const K = 0" + " + 1".repeat(100_000)),
        text(
            "a chain of constants",
            () ->
                HEAD
                    + "const K0 = 0\n"
                    + IntStream.range(0, 20_000)
                        .mapToObj(i -> "const K" + (i + 1) + " = K" + i + "\n")
                        .collect(Collectors.joining())),
        text(
            "deep parentheses",
            () -> HEAD + "a -> a when " + "(".repeat(190) + "x > 1" + ")".repeat(190)),
        text("many edges", () -> HEAD + "a -> a\n".repeat(100_000)),
        text("a large family", () -> HEAD + "location b[2..1000000]"));
  }

  @ParameterizedTest
  @MethodSource
  void withinTheLimits(Supplier<String> text) {
    try (OpenFile file = editor.open(text.get())) {
      assertEquals(List.of(), file.firstDiagnostics());
      Requests.askAll(file, new Position(4, 9));
      assertFalse(file.lenses().isEmpty());
    }
    assertEquals("", editor.errors());
  }
}
