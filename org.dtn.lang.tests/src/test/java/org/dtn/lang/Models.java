package org.dtn.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.ConditionText;
import org.dtn.analysis.model.Edge;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.Span;
import org.dtn.lang.diagnostics.ModelDiagnostic;

/** Small models for the tests of the language. */
final class Models {
  static final String HEAD =
      """
      network N
      const K = 2
      clock x, y
      location a, b, f[0..K]
      initial a
      """;

  /** Uses every construct of the language. */
  static final String EVERYTHING =
      """
      // All of it.
      network Everything

      const K = 3
      const LAST = K - 1

      clock x, t, since[0..LAST]

      location A[i in 0..K-1], B[i in -1..1] invariant x <= 2 + i and t - x >= 0
      location E, Zündung /* no invariant */
      initial A[0], B[*]

      label busy = A[*] && !A[0]
      label calm = not (busy or E) imply Zündung

      for i in 0..LAST {
        for j in i..LAST { A[i] -> A[j] when i != j and since[j] > (i * 4 / 2) % K reset x, since[*] }
        A[i] -> E when 1 <= x || false sees busy and (E or B[-1])
      }
      E -> Zündung when true

      property safe(p, q): A[] p.busy and q.A[1] imply p.x - q.t < 3
      property reach: E<> Zündung and time >= 2 * K
      property soon: A<> E within K
      property stay: E[] not E
      property answer: busy --> calm within 4
      """;

  /** Uses every construct that roles, variables, messages and LTL have. */
  static final String PROTOCOL =
      """
      network Protocol

      const N = 2
      const DELAY[0..N] = {1, 2, 4}
      const LENGTH[d in 0..N] = -min(d, 1) + 2 ^ d
      channel beat, advert[0..1]
      lossy channel hello

      label alert = Leader.running or Node.hop > 0

      process Leader count 1 {
        const PERIOD = N > 1 ? 3 : 4
        clock x
        location running invariant x <= PERIOD
        urgent location crashed
        initial running

        running -> same when x == PERIOD send beat reset x
        any -> crashed sees nobody in Node.passing[*] and exists i in 0..1: Node.slot[i]
        crashed -> running receive hello
      }

      process Node count 1..* {
        clock x, since[0..1]
        var hop in 0..N
        var version in 0..1 = 1
        var heard[0..1] = false
        location idle invariant heard[0] imply x <= DELAY[hop]
        location slot[0..1]
        initial idle
        label passing[h in 0..N] = slot[*] and hop == h

        for v in 0..1 {
          idle -> slot[version] receive advert[v] when v != version
              reset since[version] set version = v, heard[version] = true
        }
        passing[0] -> idle sees passing[hop] or alert send advert[1 - version] set hop = 1
        slot[*] -> idle when since[0] - x < LENGTH[hop] + Leader.PERIOD send hello
        idle -> same receive beat set hop = max(hop - 1, 0)
      }

      property late[i in 1..N](p: Node): A[] p.hop == i imply time >= DELAY[p.hop]
      property order(p: Node, q: Node): p.version <= q.version and p.x > 1 --> q.alert within ?
      property fair(p: Node): A ((forall i in 0..1: [] <> p.slot[i]) imply p.idle until Leader.crashed)
      property calm: E<> [] Leader.running
      """;

  private Models() {}

  /** The network of some declarations after {@link #HEAD}, which must have no error. */
  static Network network(String declarations) {
    return valid(HEAD + declarations);
  }

  static Network valid(String text) {
    LoadedModel model = ModelLoader.load(text);
    return model.network().orElseThrow(() -> new AssertionError(model.diagnostics().toString()));
  }

  /** The one diagnostic of a text. */
  static ModelDiagnostic only(String text) {
    List<ModelDiagnostic> diagnostics = ModelLoader.load(text).diagnostics();
    assertEquals(1, diagnostics.size(), diagnostics::toString);
    return diagnostics.get(0);
  }

  /** The text that a diagnostic marks. */
  static String marked(String text, ModelDiagnostic diagnostic) {
    Span span = diagnostic.span();
    return text.substring(span.offset(), span.offset() + span.length());
  }

  /** All that a network means, without its places in the text. */
  static List<String> meaning(Network network) {
    List<String> parts = new ArrayList<>();
    parts.add(network.name() + network.roles().get(0).clocks() + network.initial());
    network.locations().forEach(each -> parts.add(each.name() + each.invariant()));
    network.edges().forEach(edge -> parts.add(edge(network, edge)));
    for (Property each : network.properties()) {
      parts.add(each.name() + each.kind() + each.trigger() + each.condition() + each.within());
    }
    return parts;
  }

  static String edge(Network network, Edge edge) {
    int role = network.locations().get(edge.source()).role();
    return network.locationName(edge.source())
        + " -> "
        + network.locationName(edge.target())
        + (edge.guard().equals(Condition.TRUE)
            ? ""
            : " when " + ConditionText.of(network, role, edge.guard()))
        + (edge.needsOthers() ? " sees " + ConditionText.of(network, role, edge.sees()) : "")
        + (edge.resets().isEmpty() ? "" : " reset " + edge.resets());
  }

  /** The project's examples, after {@link #EVERYTHING} and {@link #PROTOCOL}. */
  static List<String> examples() throws IOException {
    List<String> texts = new ArrayList<>(List.of(EVERYTHING, PROTOCOL));
    try (Stream<Path> files = Files.walk(Path.of("..", "examples"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".dtn")).sorted().toList()) {
        texts.add(Files.readString(file));
      }
    }
    assertTrue(texts.size() > 1, "no examples found");
    return texts;
  }
}
