package org.dtn.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Fix;
import org.dtn.lang.diagnostics.ModelDiagnostic;
import org.dtn.lang.diagnostics.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValidationTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          a -> c                                    ; unknown-name ; c ; no location named 'c'
          for i in 0..i { a -> b }                  ; unknown-name ; i ; no constant or index
          for i in 0..1 { a -> b } a -> f[i]        ; unknown-name ; i ; no constant, index or variable
          location c[i in 0..1], d invariant x < i  ; unknown-name ; i ; all of whose locations
          property p(u, v): A[] w.b                 ; unknown-name ; w ; only 'u', 'v'
          location x                                ; duplicate-name ; x ; a clock, on line 3
          property p: A[] a property p: A[] b       ; duplicate-name ; p ; a property
          property p(u, u): A[] u.a                 ; duplicate-name ; u ; an observed process
          for K in 0..1 { a -> f[K] }               ; shadowed-name ; K ; hides a constant
          for i in 0..1 { for i in 0..1 { } }       ; shadowed-name ; i ; hides an index
          a -> x                                    ; wrong-kind ; x ; Expected a location
          label l = a initial l                     ; wrong-kind ; l ; 'l' is a label
          a -> b reset a                            ; wrong-kind ; a ; Expected a clock
          a -> b when x                             ; wrong-kind ; x ; Expected a condition
          a -> b when 1                             ; wrong-kind ; 1 ; this is a number
          a -> b when (x < 1) < 2                   ; wrong-kind ; x < 1 ; this is a condition
          a -> f[x]                                 ; wrong-kind ; x ; Expected an integer
          const M = time                            ; wrong-kind ; time ; global time
          const M = true                            ; wrong-kind ; true ; Expected an integer
          a -> b when a                             ; not-allowed-here ; a ; 'sees' asks
          a -> b when time > 1                      ; not-allowed-here ; time ; never reset
          a -> b sees x < 1                         ; not-allowed-here ; x < 1 ; belong in 'when'
          location c invariant a                    ; not-allowed-here ; a ; an invariant
          label l = x < 1                           ; not-allowed-here ; x ; in a label
          property p: A<> x > 1                     ; not-allowed-here ; x ; 'within'
          property p: a --> time > 1                ; not-allowed-here ; time ; 'within'
          a -> f                                    ; missing-index ; f ; a family of locations
          a -> f[*]                                 ; missing-index ; f[*] ; a single target
          clock c[0..1] a -> b when c[*] < 1        ; missing-index ; c[*] ; single clocks
          a[0] -> b                                 ; unexpected-index ; a[0] ; not a family
          for i in 0..K { f[i] -> f[i + 1] }        ; index-out-of-range ; i + 1 ; (with i = 2)
          for i in 0..9 { for j in 1..1 { a -> f[i + j] } } ; index-out-of-range ; i + j ; i = 2, j = 1
          label l = f[-1] a -> b sees l             ; index-out-of-range ; -1 ; indices 0..2
          location g[1..0] a -> g[0]                ; index-out-of-range ; 0 ; has no members
          property p(u): A[] a                      ; missing-process ; a ; 'u.a'
          property p: A[] u.a                       ; unexpected-process ; u.a ; names its processes
          property p(u): A[] u.x < u.K              ; unexpected-process ; u.K ; no process
          location c invariant x < 1 or x > 2       ; non-convex-invariant ; x < 1 or x > 2 ; 'or'
          location c invariant y < 1 and x != 2     ; non-convex-invariant ; x != 2 ; '!='
          location c invariant not x == 2           ; non-convex-invariant ; not x == 2 ; 'not'
          a -> b sees a and !b                      ; negated-sees ; !b ; nobody
          a -> b sees a imply b                     ; negated-sees ; a imply b ; 'imply'
          a -> b when x + y < 2                     ; unsupported-comparison ; x + y < 2 ; added up
          a -> b when x < -x                        ; unsupported-comparison ; x < -x ; added up
          a -> b when 2 * x < 2                     ; unsupported-comparison ; 2 * x ; multiplied
          property p: E<> time - x > 1              ; unsupported-comparison ; time - x > 1 ; 'time'
          const A = B const B = A + A               ; cycle ; A ; 'A' uses 'B' uses 'A'
          label l = a or l                          ; cycle ; l ; in terms of itself
          const M = 1 % (K - 2) location g[0..M]    ; division-by-zero ; (K - 2) ; by zero
          location c invariant x > 0 initial c      ; initial-invariant ; c ; all clocks are 0
          property p: A[] a within 3                ; bad-deadline ; within 3 ; compare 'time'
          property p: a --> b within 1 - K          ; bad-deadline ; 1 - K ; negative
          var n in 0..2 a -> a set n = n + 1        ; value-out-of-range ; n = n + 1 ; n = 2, which a process reaches by a -> a (line 6, 2 times)
          var n in 0..2 = 3                         ; value-out-of-range ; 3 ; outside its range 0..2
          var n in 1..0                             ; value-out-of-range ; 1..0 ; no value
          var n in 0..3 a -> b set n = 3 b -> f[n]  ; index-out-of-range ; n ; in 'b' with n = 3
          var n in 0..3 a -> f[5] when n == 0       ; index-out-of-range ; 5 ; where a process starts
          var n in 0..3 = 3 a -> b sees f[n]        ; index-out-of-range ; n ; n = 3
          var n in 0..3 label l = 1 / n > 0         ; division-by-zero ; n ; n = 0
          var n in 0..3 property p: A[] 1 / n > 0   ; division-by-zero ; n ; n = 0
          var n in 0..1 location c invariant n > 0 initial c ; initial-invariant ; c ; first values
          var n                                     ; missing-range ; n ; needs a range
          var n = n                                 ; not-allowed-here ; n ; constant expression
          var n in 0..1 f[n] -> a                   ; not-allowed-here ; n ; Use 'for'
          var h = true a -> b sees h                ; not-allowed-here ; h ; in a label
          var h = true a -> b set h = 1             ; wrong-kind ; 1 ; true, false
          a -> b set x = 0                          ; wrong-kind ; x ; 'reset x'
          a -> b when min(x, 1) > 0                 ; wrong-kind ; x ; only be compared
          a -> b when nobody in a                   ; not-allowed-here ; nobody in a ; after 'sees'
          a -> any                                  ; unknown-name ; any ; 'same' its target
          const D[0..2] = {1, 2}                    ; wrong-length ; [0..2] ; 3 indices
          const M = 2 ^ -1                          ; negative-exponent ; 2 ^ -1 ; negative
          channel c a -> b send c                   ; unused-channel ; c ; No edge receives
          channel c a -> b receive c                ; unused-channel ; c ; never taken
          channel c a -> b send c a -> b receive c sees a ; bad-receive ; sees a ; urgent location
          channel c a -> b receive c send c         ; bad-receive ; send c ; urgent location
          property p: A ([] x > 1)                  ; not-allowed-here ; x ; LTL
          property p: a --> <> b                    ; not-allowed-here ; <> b ; 'A (...)'
          property p: A<> [] a within ?             ; bad-deadline ; within ? ; not with LTL
          urgent location c a -> b sees c           ; non-persistent-guard ; c ; urgency
          label l = a and b a -> b sees b or l      ; empty-sees ; l ; one process
          location g[1..0] a -> b sees g[*]         ; empty-sees ; g[*] ; nobody is ever seen
          location c, d invariant x <= 2 a -> b sees c ; non-persistent-guard ; x <= 2 ; location 'c' is
          location c[0..1] invariant 2 > x label l = not a a -> b sees l ; non-persistent-guard ; 2 > x ; 'c[0]', 'c[1]' are
          """)
  void oneMistakeGivesOneMessageAtItsPlace(
      String declarations, String code, String marked, String words) {
    String text = Models.HEAD + declarations;
    ModelDiagnostic diagnostic = Entrances.only(text);
    assertEquals(code, diagnostic.code().id());
    assertEquals(marked, Models.marked(text, diagnostic));
    assertTrue(diagnostic.message().contains(words), diagnostic.message());
    assertEquals(diagnostic.severity() == Severity.ERROR, ModelLoader.load(text).hasErrors());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "location c invariant x >= 0 and x - y <= 2 a -> b sees c",
        "location c invariant x <= 2 a -> c sees b",
        "location c[i in 0..1] invariant i != 5 and x <= i",
        "property a(x): A[] x.a and x.x < K",
        "property p: time > 1 and x < 2 --> a",
        "var n in 0..3 a -> b when n > 0 set n = 9",
        "var n in 0..2 for i in 0..2 { a -> f[i + 1] when n == i }",
        "var n in 0..2 a -> b set n = 1 property p: A[] b imply x < 2 / n",
        "var n in 0..2 a -> b set n = 1 property p(u, v): A[] u.n == 0 or v.n <= 2 / u.n",
      })
  void theseAreFine(String declarations) {
    assertEquals(List.of(), ModelLoader.load(Models.HEAD + declarations).diagnostics());
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          idle -> idle when S.x > 1 }              ; other-role ; S.x ; only its own clocks
          idle -> idle when S.v > 0 }              ; other-role ; S.v ; see the label
          idle -> S.free }                         ; other-role ; S.free ; stays in its role
          label l = S.free }                       ; other-role ; S.free ; out of the block
          idle -> idle sees free }                 ; unknown-name ; free ; 'S.free'
          idle -> idle sees T.free }               ; unknown-name ; T ; only 'S', 'C'
          const K = 2 } const K = 1                ; shadowed-name ; K ; hides a constant
          channel c }                              ; misplaced-declaration ; channel ; top level
          } clock z                                ; misplaced-declaration ; clock ; belong to a role
          } process S { location a initial a }     ; duplicate-name ; S ; a role
          } process D { location a }               ; missing-initial ; D ; The role 'D'
          } process D count -1 { location a initial a } ; bad-count ; -1 ; between 0
          } property p(u): A[] u.idle              ; missing-role ; u ; 'u: C'
          } property p: A[] free                   ; missing-process ; free ; 'S.free'
          } property p: A[] idle                   ; missing-process ; idle ; '(p: C)'
          } property p: A[] C.idle                 ; missing-process ; C.idle ; count 1
          } property p(u: C): A[] u.free           ; unknown-name ; free ; The role 'C' has no
          } property p(u: S): A[] u.free           ; bad-count ; u: S ; not observed but named
          } property p(u: C, v: C, w: C): A[] true ; bad-count ; w: C ; has count 2
          location c urgent|location d }           ; stray-modifier ; urgent ; after it
          """)
  void aMistakeAboutRolesGivesOneMessageAndFixesThatWork(
      String rest, String code, String marked, String words) {
    String text =
        "network N process S count 1 { clock x var v in 0..1 location free initial free }"
            + " process C count 2 { location idle initial idle "
            + rest.replace('|', '\n');
    ModelDiagnostic diagnostic = Entrances.only(text);
    assertEquals(code, diagnostic.code().id());
    assertEquals(marked, Models.marked(text, diagnostic));
    assertTrue(diagnostic.message().contains(words), diagnostic.message());
    diagnostic.fixes().stream().limit(1).forEach(fix -> Models.valid(fix.applyTo(text)));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          location c|initial c|c -> S.free|location free|}  ; location c|initial c|c -> free|location free|}
          location c|initial c|label l = c or S.free // or|} ; location c|initial c|}|label l = C.c or S.free // or
          location c initial c|  property p: A[] true|} // C ; location c initial c|} // C|property p: A[] true
          location c initial c }|clock z // new|const K = 1  ; location c initial c |  clock z // new|}|const K = 1
          """)
  void whatStandsInTheWrongRoleIsPutRight(String typed, String meant) {
    String head = "network N process S { location free initial free }\nprocess C {\n";
    String text = head + typed.replace('|', '\n');
    List<Fix> fixes = Entrances.only(text).fixes();
    String fixed = fixes.get(fixes.size() - 1).applyTo(text);
    assertEquals(head + meant.replace('|', '\n'), fixed);
    Models.valid(fixed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"network N location a", "network N location a[1..0] initial a[*]"})
  void aModelNeedsAnInitialLocation(String text) {
    assertEquals(Code.MISSING_INITIAL, Entrances.only(text).code());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "network N location a",
        "network N // mine\r\nlocation a[0..1] // here\r\n",
        "network N location a initial a a -> b",
        "network N location a /* one\ntwo */ initial a a -> a when z > 1",
        "network N location a[0..M] initial a[0]",
        "network N location a[0..1] initial a",
        "network N location a initial a[0]",
        "network N location a initial a property p(u): A[] a",
        "network N location a initial a property p: A[] u.a",
        "network N clock x location a /* in */ invariant x < 1 initial a a -> a sees a",
      })
  void theFirstFixLeavesNothingToSay(String text) {
    String fixed = Entrances.only(text).fixes().get(0).applyTo(text);
    assertEquals(List.of(), ModelLoader.load(fixed).diagnostics(), fixed);
  }

  @Test
  void aNearMissIsSuggestedAmongTheNamesOfItsKind() {
    String text = "network N clock idlee location idle initial idel";
    assertEquals(
        "network N clock idlee location idle initial idle",
        Entrances.only(text).fixes().get(0).applyTo(text));
  }
}
