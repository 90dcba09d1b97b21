package org.dtn.lang.ide.feature;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dtn.analysis.result.Earliest;
import org.dtn.analysis.result.PerLocation;
import org.dtn.lang.dtn.Declaration;
import org.dtn.lang.dtn.LocationDeclaration;
import org.dtn.lang.dtn.LocationSymbol;
import org.dtn.lang.ide.document.Families;
import org.dtn.lang.ide.document.Region;
import org.dtn.lang.ide.document.Snapshot;
import org.dtn.lang.ide.verification.Words;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The earliest time after each declared location, and after a family those of its members. */
public final class EarliestHints {
  private static final int MOST_TIMES = 6;

  private EarliestHints() {}

  public static List<InlayHint> of(Snapshot snapshot, Range range) {
    Optional<PerLocation<Earliest>> times =
        snapshot.results().flatMap(results -> results.earliest().answer());
    if (times.isEmpty()) {
      return List.of();
    }
    Region visible = snapshot.text().region(range);
    List<InlayHint> hints = new ArrayList<>();
    for (Declaration declaration : snapshot.syntax().orElseThrow().getDeclarations()) {
      if (declaration instanceof LocationDeclaration locations) {
        for (LocationSymbol location : locations.getLocations()) {
          int end = Region.of(location).end();
          if (visible.touches(Region.at(end))) {
            snapshot
                .families()
                .named(location.getName())
                .ifPresent(
                    members ->
                        hints.add(hint(snapshot.text().position(end), members, times.get())));
          }
        }
      }
    }
    return hints;
  }

  private static InlayHint hint(
      Position position, Families.Members members, PerLocation<Earliest> all) {
    List<Earliest> times = all.values().subList(members.first(), members.first() + members.count());
    InlayHint hint = new InlayHint(position, Either.forLeft(label(times)));
    hint.setPaddingLeft(true);
    hint.setTooltip(
        "The earliest time at which a process can be here, in a network of any size."
            + (times.stream().allMatch(Earliest::exact)
                ? ""
                : " A question mark means a lower bound."));
    return hint;
  }

  /** Such as {@code t ≥ 0, 2, 4} or {@code t ≥ 0, > 2, never}. */
  private static String label(List<Earliest> times) {
    if (times.stream().allMatch(times.get(0)::equals)) {
      return Words.earliest(times.get(0));
    }
    List<String> parts = new ArrayList<>();
    if (times.size() > MOST_TIMES) {
      times.subList(0, 3).forEach(time -> parts.add(Words.earliest(time)));
      parts.addAll(List.of("…", Words.earliest(times.get(times.size() - 1))));
    } else {
      times.forEach(time -> parts.add(Words.earliest(time)));
    }
    boolean uniform = parts.stream().noneMatch(part -> part.startsWith("t > "));
    String joined = String.join(", ", parts);
    return uniform && joined.startsWith("t") ? joined.replace(", t ≥ ", ", ") : joined;
  }
}
