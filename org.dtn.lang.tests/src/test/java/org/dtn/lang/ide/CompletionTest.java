package org.dtn.lang.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest {
  private static final String DECLARATIONS =
      "\nconst K = 2\nclock x, y[0..K]\nlocation a, b[0..K]\ninitial a\nlabel l = a\n";

  private final Editor editor = Editor.shared();

  /** The declarations come after the half-typed line, where a parser might lose them. */
  private List<CompletionItem> complete(String line) {
    try (OpenFile file = editor.open("network N\n" + line.replace("|", "") + DECLARATIONS)) {
      return file.completions(new Position(1, line.indexOf('|')));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          a -> |                                 # a b
          a -> a sees |                          # a b l
          a -> a sees a and (b[0] or |           # a b l
          a -> a reset |                         # x y
          a -> a reset x, |                      # x y
          a -> a when |                          # x y K not true false
          a -> a when x <= |                     # x y K
          a -> a sees b[|]                       # K
          a -> a b[0] |                          # ->
          initial |                              # a b
          const M = |                            # K
          location c[n in 0..K] invariant |      # x y n K
          for i in 0..K { for j in 0..|          # i K
          for i in 0..K { a -> b[|               # i K
          for i in 0..K { } a -> b[|             # K
          for i |                                # in
          label m = |                            # a b l not true false
          property p: |                          # A[] E<> A<> E[] a b l not true false
          property p: A[] |                      # a b l x y K time not true false
          property p: A<> |                      # a b l not true false
          property p: a --> a within |           # K
          property p(u, v): E<> |                # u v K time not true false
          property p(u, v): E<> u.|              # a b l x y
          property p(u, v): u.a --> v.|          # a b l
          property p(u): E<> u.a property q: A<> |   # a b l not true false
          location |                             # ''
          // a -> |                              # ''
          a -> a /* sees | */                    # ''
          """)
  void offersWhatFitsThePlace(String line, String expected) {
    assertEquals(
        expected,
        complete(line).stream().map(CompletionItem::getLabel).collect(Collectors.joining(" ")));
  }

  @Test
  void offersTheClausesThatMayStillCome() {
    List<String> labels =
        complete("a -> a sees a |").stream().map(CompletionItem::getLabel).toList();
    assertTrue(labels.containsAll(List.of("reset", "and", "property", "a")), labels::toString);
    assertFalse(labels.contains("when") || labels.contains("x"), labels::toString);
    assertFalse(
        complete("for i in 0..K { |").stream()
            .anyMatch(item -> item.getLabel().equals("property")));
  }

  @Test
  void replacesTheWordSoFarAndAddsAFamilysIndex() {
    assertEquals(
        new TextEdit(new Range(new Position(1, 12), new Position(1, 13)), "b[${1:*}]"),
        complete("a -> a sees b|").get(1).getTextEdit().getLeft());
    assertEquals("b", complete("a -> b|[0]").get(1).getTextEdit().getLeft().getNewText());
  }

  @Test
  void theSnippetForAnEmptyFileIsAModelWhosePropertyHolds() {
    try (OpenFile file = editor.open("")) {
      CompletionItem snippet =
          file.completions(new Position(0, 0)).stream()
              .filter(item -> item.getInsertTextFormat() == InsertTextFormat.Snippet)
              .findFirst()
              .orElseThrow();
      file.setText(
          snippet.getTextEdit().getLeft().getNewText().replaceAll("\\$\\{\\d:(\\w+)}", "$1"));
      assertEquals(List.of(), file.finalDiagnostics());
      assertTrue(file.lensTitles().contains("✓ holds"));
    }
  }
}
