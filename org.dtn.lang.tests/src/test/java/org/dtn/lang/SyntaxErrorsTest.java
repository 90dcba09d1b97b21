package org.dtn.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.ModelDiagnostic;
import org.dtn.lang.dtn.EdgeStatement;
import org.dtn.lang.dtn.Loop;
import org.dtn.lang.dtn.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxErrorsTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '`',
      textBlock =
          """
          a → b                          ` foreign-symbol ` a -> b
          a -> b when x≤2                ` foreign-symbol ` a -> b when x<=2
          a -> b when x ≥ 2              ` foreign-symbol ` a -> b when x >= 2
          a -> b when x ≠ 2              ` foreign-symbol ` a -> b when x != 2
          a -> b sees a∧b                ` foreign-symbol ` a -> b sees a and b
          a -> b sees a ∨ b              ` foreign-symbol ` a -> b sees a or b
          label l = (¬a)                 ` foreign-symbol ` label l = (not a)
          property p: a → b              ` foreign-symbol ` property p: a --> b
          property p: A[] a → b          ` foreign-symbol ` property p: A[] a imply b
          property p: A[] a -> b         ` foreign-symbol ` property p: A[] a imply b
          property p: A[] a => b         ` foreign-symbol ` property p: A[] a imply b
          property p: a -> b             ` foreign-symbol ` property p: a --> b
          a --> b                        ` foreign-symbol ` a -> b
          a -> b when x <> 2             ` foreign-symbol ` a -> b when x != 2
          a -> b when x =< 2             ` foreign-symbol ` a -> b when x <= 2
          a -> b when x => 2             ` foreign-symbol ` a -> b when x >= 2
          const M := 3                   ` foreign-symbol ` const M = 3
          property p: A [] a             ` foreign-symbol ` property p: A[] a
          property p: E <> a             ` foreign-symbol ` property p: E<> a
          property p: a[ ] a             ` foreign-symbol ` property p: A[] a
          property p: AG (a or b)        ` foreign-symbol ` property p: A[] (a or b)
          property p: E◇ a               ` foreign-symbol ` property p: E<> a
          a -> b # go                    ` foreign-symbol ` a -> b // go
          a -> b when x = 2              ` single-equals ` a -> b when x == 2
          a -> b when y > 1 and x = 0    ` single-equals ` a -> b when y > 1 and x == 0
          property p: E<> (time = 2)     ` single-equals ` property p: E<> (time == 2)
          a -> b reset x := 0            ` assignment ` a -> b reset x
          a -> b reset y, x = 0          ` assignment ` a -> b reset y, x
          a -> b x := 0                  ` assignment ` a -> b reset x
          a -> b when x > 1, x := 0      ` assignment ` a -> b when x > 1 reset x
          a -> b when x > 1 do x = 0     ` assignment ` a -> b when x > 1 reset x
          a -> b when x := 0             ` assignment ` a -> b when x == 0
          a -> b;                        ` semicolon ` a -> b
          a -> b;b -> a                  ` semicolon ` a -> b b -> a
          a -> b when x > 2.0            ` decimal ` a -> b when x > 2
          a -> b when 1 <= x <= 3        ` chained-comparison ` a -> b when 1 <= x and x <= 3
          Location c                     ` misspelled-keyword ` location c
          location c INVARIANT x < 1     ` misspelled-keyword ` location c invariant x < 1
          a -> b when x > 1 AND y > 1    ` misspelled-keyword ` a -> b when x > 1 and y > 1
          a -> b when NOT x > 1          ` misspelled-keyword ` a -> b when not x > 1
          a -> b whn x > 1               ` misspelled-keyword ` a -> b when x > 1
          a -> b guard x > 1             ` misspelled-keyword ` a -> b when x > 1
          location c, initial, d         ` keyword-as-name ` location c, initial_, d
          location reset invariant x < 1 ` keyword-as-name ` location reset_ invariant x < 1
          clock time                     ` keyword-as-name ` clock time_
          clock u v                      ` syntax ` clock u, v
          a -> b when x > 1, y > 1       ` syntax ` a -> b when x > 1 and y > 1
          const int M = 3                ` syntax ` const M = 3
          M = 3                          ` syntax ` const M = 3
          a => b                         ` foreign-symbol ` a -> b
          property p: a => b             ` foreign-symbol ` property p: a --> b
          const M = 2 ** 3               ` foreign-symbol ` const M = 2 ^ 3
          int[0,K] n = 1                 ` foreign-symbol ` var n in 0..K = 1
          bool b0                        ` foreign-symbol ` var b0 = false
          committed location c           ` foreign-symbol ` urgent location c
          broadcast chan c               ` foreign-symbol ` channel c
          channel c a -> b reset x c!    ` foreign-symbol ` channel c a -> b send c reset x
          channel c a -> b when x > 1 sync c? ` foreign-symbol ` channel c a -> b receive c when x > 1
          channel c a -> b when x > 1 receive c ` syntax ` channel c a -> b receive c when x > 1
          channel c a -> b recieve c     ` misspelled-keyword ` channel c a -> b receive c
          var n in 0..1 a -> b n++       ` assignment ` var n in 0..1 a -> b set n = n + 1
          var n in 0..1 a -> b set n += 1 ` assignment ` var n in 0..1 a -> b set n = n + 1
          var n in 0..1 a -> b reset x, n := 1 ` assignment ` var n in 0..1 a -> b reset x set n = 1
          var n: 0..1                    ` syntax ` var n in 0..1
          var n in 0..1, m = true        ` syntax ` var n in 0..1 var m = true
          a -> b sees nobody a           ` foreign-symbol ` a -> b sees nobody in a
          property p: A (G a)            ` foreign-symbol ` property p: A ([] a)
          property p: E (a U b)          ` foreign-symbol ` property p: E (a until b)
          property p: A[] (a imply A<> b) ` syntax ` property p: A[] (a imply <> b)
          property p: [] <> a            ` syntax ` property p: A ([] <> a)
          """)
  void aHabitIsNamedAndMended(String typed, String code, String meant) {
    String text = Models.HEAD + typed;
    ModelDiagnostic diagnostic = Entrances.only(text);
    assertEquals(code, diagnostic.code().id());
    assertEquals(Models.HEAD + meant, diagnostic.fixes().get(0).applyTo(text));
    assertFalse(ModelLoader.load(Models.HEAD + meant).hasErrors());
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '`',
      quoteCharacter = '"',
      textBlock =
          """
          a -> b when|b -> a             ` when ` Expected a condition after 'when'.
          a -> b when x <|f[0] -> a      ` <    ` Expected a clock or an integer after '<'.
          a ->|b -> a                    ` ->   ` Expected a location after '->'.
          a -> when x > 1                ` when ` Expected a name after '->', but found 'when'.
          a -> b when (x < 1|b -> a      ` 1    ` Expected ')' after '1'.
          a -> b reset x when x > 1      ` when ` in the order 'receive', 'when', 'sees'
          a -> b -> a                    ` ->   ` one source and one target
          location c[3]                  ` ]    ` its first and its last index
          property p: a                  ` a    ` A formula is
          A[] not a                      ` A[]  ` 'property safe: A[] not failed'
          for i in 0..2 { a -> b         ` b    ` A loop is still open
          for i in 0..2 { clock c|a -> b } ` clock ` Only edges and loops
          for i = 0..2 {|a -> b|}        ` =    ` Expected 'in'
          }                              ` }    ` closes nothing
          a -> b $                       ` $    ` no meaning
          a -> b /* so                   ` /*   ` never closed
          a -> b when x > 1.25           ` 1.25 ` by 100, which makes this one 125
          a -> b when x > .5             ` .5   ` by 10, which makes this one 5
          a -> b reset x := 3            ` := 3 ` only to 0
          a -> b|reset -> a              ` reset ` is a keyword
          a -> b send c(1)               ` (    ` carries no value
          const D[0..1] = {1 2}          ` 2    ` Commas separate
          process P count 1..3 { }       ` 3    ` 'count 1..*'
          process P { location c         ` c    ` The role 'P', from line 6, is still open
          property p: A (X a)            ` X    ` no 'next'
          property p: A ([] (a --> b))   ` -->  ` '[] (c imply <> d)'
          """)
  void aMistakeIsExplainedAtItsPlace(String typed, String marked, String words) {
    String text = Models.HEAD + typed.replace('|', '\n');
    ModelDiagnostic diagnostic = Entrances.only(text);
    assertEquals(marked, Models.marked(text, diagnostic));
    assertTrue(diagnostic.message().contains(words), diagnostic.message());
  }

  @Test
  void aMissingHeaderIsAddedBelowTheOpeningComment() {
    String text = "// Mine\nlocation a\ninitial a\n";
    ModelDiagnostic diagnostic = Entrances.only(text);
    assertEquals(Code.MISSING_NETWORK, diagnostic.code());
    assertEquals(
        "// Mine\nnetwork Model\n\nlocation a\ninitial a\n",
        diagnostic.fixes().get(0).applyTo(text));
    assertEquals(Code.MISSING_NETWORK, Entrances.only("").code());
  }

  @Test
  void parsingGoesOnAtTheNextDeclarationOrEdge() {
    LoadedModel model =
        ModelLoader.load(
            """
            network N
            clock ,
            for i in 0..2 {
              a -> )
              a -> f[i] when when
              f[i] -> a
            }
            location a, f[0..2]
            """);
    assertEquals(
        List.of(2, 4, 5), model.diagnostics().stream().map(each -> each.span().line()).toList());
    Loop loop = (Loop) model.syntax().orElseThrow().getDeclarations().get(1);
    Reference source = ((EdgeStatement) loop.getBody().get(2)).getSource();
    assertEquals("f", source.getSymbol().getName());
    assertSame(loop.getIndex(), ((Reference) source.getIndex()).getSymbol());
  }

  @Test
  void allTheSymbolsOfAPastedLineAreReportedAtOnce() {
    assertEquals(5, ModelLoader.load(Models.HEAD + "a → b when x≤2∧¬(y ≠ 1)").diagnostics().size());
  }
}
