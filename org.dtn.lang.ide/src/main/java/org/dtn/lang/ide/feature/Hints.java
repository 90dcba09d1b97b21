package org.dtn.lang.ide.feature;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.result.Earliest;
import org.dtn.analysis.result.PerLocation;
import org.dtn.analysis.result.PropertyVerdict;
import org.dtn.lang.ide.document.TextRegion;
import org.dtn.lang.ide.verification.PropertyQuestions;
import org.dtn.lang.ide.verification.ResultWords;
import org.dtn.lang.ide.verification.Results;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/**
 * The earliest time after each declared location, and the deadline after {@code within ?}. They
 * stand in brackets that the language lacks, so that nobody reads them as source.
 */
public final class Hints {
  private static final int MOST_VALUES = 6;

  private final DocumentState document;
  private final Anchors anchors;
  private final TextRegion visible;
  private final List<InlayHint> hints = new ArrayList<>();

  private Hints(DocumentState document, Anchors anchors, Range range) {
    this.document = document;
    this.anchors = anchors;
    visible = document.snapshot().text().region(range);
  }

  public static List<InlayHint> of(DocumentState document, Range range) {
    return document
        .anchors()
        .map(known -> new Hints(document, known, range).collect())
        .orElse(List.of());
  }

  private List<InlayHint> collect() {
    Results results = anchors.results();
    results
        .earliest()
        .answer()
        .ifPresent(times -> anchors.locationEnds().forEach(end -> addEarliest(end, times)));
    results.propertiesByDeclaration().values().forEach(this::addDeadline);
    return hints;
  }

  private void addEarliest(Anchors.LocationEnd end, PerLocation<Earliest> all) {
    Optional<Position> position = position(end.offset());
    if (position.isEmpty()) {
      return;
    }
    List<Earliest> times =
        anchors.locationsNamedAt(end.name()).stream().map(each -> all.get(each.index())).toList();
    if (!times.isEmpty()) {
      String label = times(times);
      add(
          position.get(),
          end.alone() && !label.equals("never") ? "earliest " : "",
          label,
          "The earliest time at which a process can be here, in a network of any size."
              + (times.stream().allMatch(Earliest::exact)
                  ? ""
                  : " A question mark means a lower bound."));
    }
  }

  /** Such as {@code t ≥ 0, 2, 4} or {@code t ≥ 0, t > 2, never}. */
  private static String times(List<Earliest> times) {
    String joined = abridged(times, ResultWords::earliest);
    return joined.startsWith("t") && !joined.contains(">")
        ? joined.replace(", t ≥ ", ", ")
        : joined;
  }

  private void addDeadline(List<PropertyQuestions> members) {
    Property first = members.get(0).property();
    if (first.seeksDeadline() && members.stream().allMatch(each -> each.result().isPresent())) {
      position(TextRegion.of(first.parts().deadline()).end())
          .ifPresent(
              position ->
                  add(
                      position,
                      "",
                      abridged(members, Hints::deadline),
                      "The least whole deadline. A code action writes it in."));
    }
  }

  private static String deadline(PropertyQuestions property) {
    return property
        .deadline()
        .map(each -> (each.isTight() ? "" : each.atLeast() + " to ") + each.proved().orElseThrow())
        .orElse(property.has(PropertyVerdict.VIOLATED) ? "none" : "unknown");
  }

  private static <T> String abridged(List<T> values, Function<T, String> text) {
    String first = text.apply(values.get(0));
    if (values.stream().map(text).allMatch(first::equals)) {
      return first;
    }
    if (values.size() <= MOST_VALUES) {
      return values.stream().map(text).collect(Collectors.joining(", "));
    }
    String last = text.apply(values.get(values.size() - 1));
    return values.stream().limit(3).map(text).collect(Collectors.joining(", ", "", ", …, " + last));
  }

  private Optional<Position> position(int offset) {
    return anchors
        .now(offset)
        .filter(now -> visible.touches(TextRegion.at(now)))
        .map(document.snapshot().text()::position);
  }

  private void add(Position position, String caption, String value, String tooltip) {
    boolean outdated = document.hasErrors();
    InlayHint hint =
        new InlayHint(position, Either.forLeft("‹" + (outdated ? "was " : caption) + value + "›"));
    hint.setPaddingLeft(true);
    hint.setTooltip((outdated ? "Outdated, as the model has errors. " : "") + tooltip);
    hints.add(hint);
  }
}
