package org.dtn.lang.ide.feature;

import java.util.List;
import java.util.stream.Stream;
import org.dtn.lang.ide.document.Names;
import org.dtn.lang.ide.document.Snapshot;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;

/** From a name to its declaration and its uses. */
public final class Navigation {
  private Navigation() {}

  public static List<Location> definition(Snapshot snapshot, Position position) {
    return locations(
        snapshot, occurrences(snapshot, position).filter(Names.Occurrence::isDeclaration));
  }

  public static List<Location> references(
      Snapshot snapshot, Position position, boolean withDeclaration) {
    return locations(
        snapshot,
        occurrences(snapshot, position).filter(each -> withDeclaration || !each.isDeclaration()));
  }

  public static List<DocumentHighlight> highlights(Snapshot snapshot, Position position) {
    return occurrences(snapshot, position)
        .map(
            each ->
                new DocumentHighlight(
                    snapshot.text().range(each.region()),
                    each.isDeclaration()
                        ? DocumentHighlightKind.Write
                        : DocumentHighlightKind.Read))
        .toList();
  }

  private static Stream<Names.Occurrence> occurrences(Snapshot snapshot, Position position) {
    Names names = snapshot.names();
    return names.at(snapshot.text().offset(position)).stream()
        .flatMap(name -> names.of(name.target()));
  }

  private static List<Location> locations(Snapshot snapshot, Stream<Names.Occurrence> occurrences) {
    return occurrences
        .map(each -> new Location(snapshot.uri(), snapshot.text().range(each.region())))
        .toList();
  }
}
