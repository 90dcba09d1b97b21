package org.dtn.lang.validation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dtn.analysis.model.Location;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Span;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Fix;
import org.dtn.lang.diagnostics.Problem;
import org.dtn.lang.diagnostics.Problems;
import org.dtn.lang.diagnostics.Wording;
import org.dtn.lang.syntax.Tokens;

/** Warns of the guard locations that a process cannot stay in, once for each invariant. */
public final class PersistentGuards {
  private PersistentGuards() {}

  public static void check(Network network, Tokens tokens, Problems problems) {
    Map<Span, List<String>> namesByInvariant = new LinkedHashMap<>();
    BitSet guards = network.guardLocations();
    for (int guard = guards.nextSetBit(0); guard >= 0; guard = guards.nextSetBit(guard + 1)) {
      Location location = network.locations().get(guard);
      if (!location.isPersistent()) {
        namesByInvariant
            .computeIfAbsent(location.invariantSpan(), span -> new ArrayList<>())
            .add(location.name());
      }
    }
    namesByInvariant.forEach((span, names) -> problems.add(warning(span, names, tokens)));
  }

  private static Problem warning(Span invariant, List<String> names, Tokens tokens) {
    String message =
        (names.size() == 1 ? "The guard location " : "The guard locations ")
            + Wording.list(names, ", ")
            + (names.size() == 1 ? " is" : " are")
            + " not persistent: this invariant forces a process to leave. Unless other processes"
            + " can take turns there, the network may have no cutoff and a verdict may be unknown.";
    int keyword = codeBefore(tokens, tokens.indexAt(invariant.offset()));
    int end = invariant.offset() + invariant.length();
    return Problem.between(invariant.offset(), end, Code.NON_PERSISTENT_GUARD, message)
        .with(Fix.of("Remove the invariant", tokens.end(keyword - 1), end, ""));
  }

  private static int codeBefore(Tokens tokens, int index) {
    int before = index - 1;
    while (tokens.kind(before).isComment()) {
      before--;
    }
    return before;
  }
}
