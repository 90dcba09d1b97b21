package org.dtn.lang.ide.feature;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dtn.analysis.model.DeclaredLocation;
import org.dtn.lang.dtn.LocationDeclaration;
import org.dtn.lang.dtn.LocationSymbol;
import org.dtn.lang.dtn.Namespace;
import org.dtn.lang.ide.document.Snapshot;
import org.dtn.lang.ide.verification.Results;
import org.dtn.lang.scoping.Scopes;
import org.dtn.lang.text.Positions;

/**
 * The results of the last text without errors, and the places at which they are shown. The places
 * follow later edits, so that lenses and hints stay while the text has errors.
 */
public final class Anchors {
  /**
   * The end of a location's or a family's declaration.
   *
   * @param name the offset of its name
   * @param alone whether it has its declaration to itself
   */
  record LocationEnd(int name, int offset, boolean alone) {}

  private final Results results;
  private final List<LocationEnd> locationEnds = new ArrayList<>();

  private final List<TextChange> changes = new ArrayList<>();
  private Map<Integer, List<DeclaredLocation>> byName;

  public Anchors(Snapshot snapshot, Results results) {
    this.results = results;
    Scopes scopes = snapshot.scopes().orElseThrow();
    for (Namespace namespace : scopes.namespaces()) {
      scopes.all(namespace, LocationDeclaration.class).forEach(this::note);
    }
  }

  private void note(LocationDeclaration declaration) {
    boolean alone = declaration.getLocations().size() == 1;
    for (LocationSymbol location : declaration.getLocations()) {
      int end = alone ? Positions.end(declaration) : Positions.end(location);
      locationEnds.add(new LocationEnd(Positions.nameStart(location), end, alone));
    }
  }

  public void follow(List<TextChange> later) {
    changes.addAll(later);
  }

  public Results results() {
    return results;
  }

  List<LocationEnd> locationEnds() {
    return locationEnds;
  }

  /** The location, or the members of the family, whose name is declared at an offset. */
  List<DeclaredLocation> locationsNamedAt(int offset) {
    if (byName == null) {
      byName =
          results.network().declaredLocations().stream()
              .collect(Collectors.groupingBy(location -> location.span().offset()));
    }
    return byName.getOrDefault(offset, List.of());
  }

  /** Where an offset of the text without errors is now. */
  Optional<Integer> now(int offset) {
    Optional<Integer> moved = Optional.of(offset);
    for (TextChange change : changes) {
      moved = moved.flatMap(change::move);
    }
    return moved;
  }
}
