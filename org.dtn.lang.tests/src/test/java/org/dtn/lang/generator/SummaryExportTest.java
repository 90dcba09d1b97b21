package org.dtn.lang.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.dtn.analysis.model.Edge;
import org.dtn.analysis.model.Location;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Role;
import org.dtn.analysis.result.Basis;
import org.dtn.analysis.result.PropertyVerdict;
import org.dtn.analysis.result.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SummaryExportTest {
  private static Export export(String text) {
    return Exports.summary(Models.summary(Models.load(text)));
  }

  /** Everything but the order of the edges and the places in the source. */
  private static List<Object> meaning(Network network) {
    return List.of(
        network.roles().stream().map(Role::clocks).toList(),
        Models.locationNames(network),
        network.locations().stream().map(Location::invariant).toList(),
        Set.copyOf(network.initial()),
        network.edges().stream()
            .map(
                edge ->
                    List.of(edge.source(), edge.target(), edge.guard(), edge.sees(), edge.resets()))
            .collect(Collectors.toSet()));
  }

  @ParameterizedTest
  @MethodSource("org.dtn.lang.generator.Models#all")
  void loadsAgainWithTheSameTimesAndVerdicts(Path file) throws IOException {
    Network network = Models.load(file);
    Summary summary = Models.summary(network);
    Network reloaded = Models.load(Exports.summary(summary).text());
    assertEquals(Models.locationNames(summary.network()), Models.locationNames(reloaded));
    assertTrue(reloaded.edges().stream().noneMatch(Edge::needsOthers));
    assertEquals(Models.earliest(summary.network()), Models.earliest(reloaded));
    boolean exact = summary.basis() == Basis.PERSISTENT_GUARDS || summary.basis() == Basis.FLOODING;
    assertEquals(Models.verdicts(exact ? network : summary.network()), Models.verdicts(reloaded));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        UppaalExportTest.CORNERS,
        "network N clock x location a[i in -3..4] invariant x <= 20 - 2 * i initial a[*]",
        "network N clock x, y location a[i in 2..9] invariant x <= i * i and x - y > -i initial a[2]",
        "network N clock i location a[j in 0..9] initial a[0] for j in 1..9 { a[9 - j] -> a[j] when i > 3 * j }",
        "network N clock c[1..5] location a initial a for i in 1..5 { a -> a when c[i] > i % 2 reset c[i] }",
        "network N location a[0..5] initial a[0] for i in 0..5 { for j in 0..5 { a[i] -> a[j] } }",
        "network N location q0, q1, q2, q3, q4 initial q0"
      })
  void writesExactlyTheAutomatonItIsGiven(String text) {
    Summary summary = Models.summary(Models.load(text));
    Network reloaded = Models.load(Exports.summary(summary).text());
    assertEquals(meaning(summary.network()), meaning(reloaded));
    assertEquals(Models.verdicts(summary.network()), Models.verdicts(reloaded));
  }

  @Test
  void keepsFamiliesLabelsAndLoops() {
    String text =
        export(
                """
                network Plan
                const N = 1000
                clock x, since[1..2]
                location idle, built[1..N]
                location busy[i in 1..N] invariant x <= i + 1
                initial idle
                label working = busy[*] or built[2]
                for i in 1..N { busy[i] -> built[i] when x >= 2 * i reset since[*] }
                property slow(p, q): A[] p.working imply q.built[*] or time < N
                """)
            .text();
    assertLinesMatch(
        List.of(
            "// The summary automaton of Plan\\. .+",
            ">> what it is exact for >>",
            "network Plan",
            "",
            "clock x, since\\[1..2\\].*",
            "",
            "location idle",
            "location built[1..1000]",
            "location busy[i in 1..1000] invariant x <= i + 1",
            "initial idle",
            "",
            "label working = built[2] or busy[*]",
            "",
            "for i in 1..1000 { busy[i] -> built[i] when x >= 2 * i reset since[*] }",
            "",
            "property slow(p, q): A[] p.working imply q.built[*] or time < 1000"),
        text.lines().toList());
  }

  @Test
  void keepsRolesAndVariablesAndFoldsTheirValuesAgain() {
    String text =
        export(
                """
                network Count
                process Source { location on initial on }
                process Counter {
                  clock x var n in 0..500 var done = false
                  location counting invariant x <= (n < 100 ? 1 : 2)
                  urgent location over initial counting
                  counting -> same when n < 500 reset x set n = n + 1
                  counting -> over when n > 10 sees Source.on set done = true, n = 0
                }
                property reaches[k in 1..4](c: Counter): E<> c.n == 7 * k
                """)
            .text();
    assertLinesMatch(
        List.of(
            ">> the source >>",
            "process Counter {",
            "  clock x.*",
            "  var n in 0..500 = 0",
            "  var done = false",
            "",
            "  location counting invariant (n > 99 or x <= 1) and (n < 100 or x <= 2)",
            "  urgent location over",
            "  initial counting",
            "",
            "  counting -> counting when n <= 499 reset x set n = n + 1",
            "  counting -> over when n >= 11 set n = 0, done = true",
            "}",
            "",
            "property reaches[i in 1..4](c: Counter): E<> c.counting and c.n == 7 * i"),
        text.lines().toList());
  }

  @Test
  void saysInEveryFormatWhenTheSummaryMayHaveRunsOfItsOwn() {
    String model =
        "network N clock x location w, m, goal location g %s initial w w -> g w -> m sees g m -> goal when x >= 5";
    for (String invariant : List.of("", "invariant x <= 1")) {
      Summary summary = Models.summary(Models.load(model.formatted(invariant)));
      Subject subject = Subject.summary(summary);
      for (Export export :
          List.of(
              Exports.summary(summary),
              Exports.uppaal(subject, Optional.empty()),
              Exports.tchecker(subject, Optional.empty()))) {
        assertEquals(
            invariant.isEmpty() ? 0 : 1,
            export.notes().stream()
                .filter(note -> note.contains("runs that no network has"))
                .count());
      }
    }
  }

  @Test
  void declaresAnIrregularFamilyMemberByMember() {
    Export export =
        export(
            """
            network N clock x location a[i in 0..99] invariant x <= 1 + i % 2 location a_1
            initial a[1], a_1
            property short: A[] a[*] imply x <= 2
            property shorter: A[] a[*] imply x <= 1
            """);
    assertTrue(export.notes().get(0).contains("one by one"));
    assertEquals(
        List.of(PropertyVerdict.HOLDS, PropertyVerdict.VIOLATED),
        Models.verdicts(Models.load(export.text())));
  }
}
