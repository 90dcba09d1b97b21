package org.dtn.lang.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosticsTest {
  private final Editor editor = Editor.shared();

  private static Diagnostic only(String code, List<Diagnostic> all) {
    List<Diagnostic> found =
        all.stream().filter(each -> each.getCode().getLeft().equals(code)).toList();
    assertEquals(1, found.size(), all::toString);
    return found.get(0);
  }

  private static String message(Diagnostic diagnostic) {
    return diagnostic.getMessage().getLeft();
  }

  @Test
  void aNonPersistentGuardIsAWarningUntilItIsShownFlooded() {
    try (OpenFile file = editor.open(Models.gossip())) {
      assertEquals(
          DiagnosticSeverity.Warning,
          only("non-persistent-guard", file.firstDiagnostics()).getSeverity());
      Diagnostic flooded = only("non-persistent-guard", file.finalDiagnostics());
      assertEquals(DiagnosticSeverity.Information, flooded.getSeverity());
      assertEquals(
          "Guard locations high[0], high[1] and high[2] are not persistent, but each is flooded with width 2.",
          message(flooded));
      assertEquals(file.at("location high").getLine(), flooded.getRange().getStart().getLine());
    }
  }

  @Test
  void aGuardWithGapsStaysAWarningThatSaysWhatIsExact() {
    String model =
        """
        network Once
        clock x
        location open invariant x <= 1
        location closed, waiting, served
        initial open, waiting
        open -> closed
        waiting -> served sees open
        """;
    try (OpenFile file = editor.open(model)) {
      Diagnostic gaps = only("non-persistent-guard", file.finalDiagnostics());
      assertEquals(DiagnosticSeverity.Warning, gaps.getSeverity());
      assertTrue(message(gaps).contains("empty at times"), message(gaps));
      assertTrue(
          message(gaps).endsWith("still exact, and so are the earliest times."), message(gaps));
    }
  }

  @Test
  void aViolatedPropertyIsMarkedUntilItIsRepaired() {
    try (OpenFile file = editor.open(Models.LAMP)) {
      assertEquals(
          "dark", file.textAt(only("property-violated", file.finalDiagnostics()).getRange()));
      file.replace("A[] not seen", "A[] not broken");
      assertTrue(
          file.finalDiagnostics().stream().noneMatch(each -> message(each).contains("violated")));
    }
  }

  @Test
  void unreachableLocationsAndDeadEdgesAreUnnecessaryCode() {
    try (OpenFile file = editor.open(Models.LAMP)) {
      Diagnostic location = only("unreachable-location", file.finalDiagnostics());
      Diagnostic edge = only("dead-edge", file.finalDiagnostics());
      assertEquals("broken", file.textAt(location.getRange()));
      assertEquals("off -> broken when x < 0", file.textAt(edge.getRange()));
      assertEquals(List.of(DiagnosticTag.Unnecessary), location.getTags());
      assertEquals(List.of(DiagnosticTag.Unnecessary), edge.getTags());
    }
  }

  @Test
  void aFamilyWithALiveMemberIsNotFaded() {
    try (OpenFile file = editor.open("network N location a[0..1] initial a[0]")) {
      assertNull(only("unreachable-location", file.finalDiagnostics()).getTags());
    }
  }

  @Test
  void stuckTimeComesWithARun() {
    try (OpenFile file =
        editor.open(
            "network N clock x\nlocation a\nlocation trap invariant x <= 1\ninitial a\na -> trap reset x")) {
      Diagnostic stuck = only("stuck-time", file.finalDiagnostics());
      assertEquals(DiagnosticSeverity.Warning, stuck.getSeverity());
      JsonObject run = file.run(file.actions(stuck.getRange()).get(0).getCommand());
      assertTrue(run.get("text").getAsString().contains("trap"), run::toString);
    }
  }

  @Test
  void aSyntaxErrorIsToldInPlainWordsAndGoesWithItsCause() {
    try (OpenFile file = editor.open(Models.LAMP.replace("lit -> off", "lit -> when x > 1"))) {
      Diagnostic error = file.firstDiagnostics().get(0);
      assertEquals(DiagnosticSeverity.Error, error.getSeverity());
      assertEquals(file.at("lit -> when").getLine(), error.getRange().getStart().getLine());
      assertFalse(message(error).matches(".*(viable|RULE_|EOF|mismatched).*"), message(error));
      file.awaitState("invalid");
      assertEquals(List.of(), file.lenses());
      file.replace("-> when", "-> off when");
      assertTrue(
          file.firstDiagnostics().stream()
              .noneMatch(each -> each.getSeverity() == DiagnosticSeverity.Error));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void positionsCountLinesAndUtf16Units(String lineEnd) {
    try (OpenFile file =
        editor.open("\uFEFFnetwork N\nlocation été\n/* 😀 */ initial été".replace("\n", lineEnd))) {
      assertEquals(List.of(), file.firstDiagnostics());
      file.replace("initial été", "initial été, hiver");
      assertEquals(
          new Range(new Position(2, 22), new Position(2, 27)),
          file.firstDiagnostics().get(0).getRange());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "untitled:Untitled-1",
        "file:///mes%20mod%C3%A8les/%C3%A9t%C3%A9%20%231.dtn",
        "file:///mes modèles/été 100%.dtn",
        "file:///c%3A/Users/me/no-extension",
        "git:/model.dtn?%7B%22ref%22%3A%22~%22%7D"
      })
  void anyUriWorks(String uri) {
    try (OpenFile file = editor.open(uri, Models.LAMP.replace("Lamp", "Lümière"))) {
      assertEquals(
          "dark", file.textAt(only("property-violated", file.finalDiagnostics()).getRange()));
      assertTrue(
          Editor.read(file.run("dtn.writeReport").get("uri").getAsString()).contains("Lümière"));
    }
  }

  @Test
  void twoFilesMayUseTheSameNames() {
    String model =
        "network N clock x location a, b initial a a -> b when x >= %d property p: E<> b and time < 2";
    try (OpenFile early = editor.open(model.formatted(1));
        OpenFile late = editor.open(model.formatted(5))) {
      assertEquals(List.of(), early.finalDiagnostics());
      assertEquals("p", late.textAt(only("property-violated", late.finalDiagnostics()).getRange()));
      assertNotEquals(
          early.run("dtn.openSummary").get("uri"), late.run("dtn.openSummary").get("uri"));
    }
  }

  @Test
  void closingAFileClearsItsDiagnostics() {
    OpenFile file = editor.open("network");
    assertFalse(file.firstDiagnostics().isEmpty());
    file.close();
    PublishDiagnosticsParams last =
        editor.inbox.await(
            file.mark(),
            PublishDiagnosticsParams.class,
            each -> each.getUri().equals(file.uri) && each.getVersion() == null);
    assertEquals(List.of(), last.getDiagnostics());
  }
}
