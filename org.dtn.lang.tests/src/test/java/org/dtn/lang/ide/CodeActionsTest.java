package org.dtn.lang.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodeActionsTest {
  private final Editor editor = Editor.shared();

  private static List<String> titles(List<CodeAction> actions) {
    return actions.stream().map(CodeAction::getTitle).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"network La|mp", "location l|it", "invariant x <|= 2", "x > 4 sees li|t"})
  void computeCutoffComesFirst(String place) {
    try (OpenFile file = editor.open(Models.LAMP)) {
      assertEquals(
          List.of("Compute cutoff", "Show flooding run", "Open summary automaton"),
          titles(file.actions(place)).subList(0, 3));
    }
  }

  @Test
  void aPersistentGuardLocationHasItToo() {
    try (OpenFile file =
        editor.open("network N\nlocation a, g\ninitial a\na -> g\na -> a sees g")) {
      assertEquals(2, file.run(file.actions("a, |g").get(0).getCommand()).get("cutoff").getAsInt());
      assertEquals(List.of(), file.actions("initial |a"));
    }
  }

  @Test
  void aPropertyOffersItsRun() {
    try (OpenFile file = editor.open(Models.LAMP)) {
      file.awaitState("done");
      assertEquals(List.of("Show counterexample"), titles(file.actions("A[] not |seen")));
      assertEquals(List.of("Show witness"), titles(file.actions("property |both")));
      assertEquals(List.of(), file.actions("property |late"));
    }
  }

  @Test
  void onlyTheKindsAskedForAreGiven() {
    try (OpenFile file = editor.open(Models.LAMP)) {
      CodeActionContext onSave = new CodeActionContext(List.of(), List.of("source.fixAll"));
      assertEquals(
          List.of(),
          Editor.await(
              file.service.codeAction(new CodeActionParams(file.id, file.whole(), onSave))));
    }
  }

  @Test
  void removingTheInvariantMakesAGuardPersistent() {
    try (OpenFile file = editor.open(Models.LAMP)) {
      CodeAction fix =
          file.actions("location |lit").stream()
              .filter(each -> each.getEdit() != null)
              .findFirst()
              .orElseThrow();
      file.apply(fix.getEdit().getChanges().get(file.uri));
      assertTrue(file.text().contains("location lit\n"), file.text());
      assertEquals(List.of(), file.firstDiagnostics());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          idle -> done                      # location idle, busy, done|location done
          idle -> busy reset timer          # clock x, timer|clock timer
          idle -> bussy                     # idle -> busy
          idle -> busy when x = 2           # x == 2
          idle -> busy when x ≤ 2           # x <= 2
          idle -> busy when x ≥ 2           # x >= 2
          idle -> busy when x ≠ 2           # x != 2
          idle → busy                       # idle -> busy
          property p: E<> idle ∧ busy       # idle and busy
          property p: E<> idle ∨ busy       # idle or busy
          property p: E<> ¬idle             # not idle
          idle -> busy reset x := 0         # (?m)reset x$
          idle -> busy;                     # (?m)busy$
          property p: A [] idle             # A\\[] idle
          idle -> busy WHEN x > 1           # when x
          """)
  void aQuickFixRepairsTheModel(String mistake, String repaired) {
    String model = "network N\nclock x\nlocation idle, busy\ninitial idle\n" + mistake + "\n";
    try (OpenFile file = editor.open(model)) {
      List<String> outcomes = new ArrayList<>();
      for (CodeAction fix : file.actions(file.firstDiagnostics().get(0).getRange())) {
        assertEquals(CodeActionKind.QuickFix, fix.getKind());
        file.apply(fix.getEdit().getChanges().get(file.uri));
        if (file.firstDiagnostics().stream()
            .noneMatch(each -> each.getSeverity() == DiagnosticSeverity.Error)) {
          outcomes.add(file.text());
        }
        file.setText(model);
      }
      assertTrue(
          outcomes.stream().anyMatch(Pattern.compile(repaired).asPredicate()), outcomes::toString);
    }
  }
}
