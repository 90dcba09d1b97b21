package org.dtn.lang.ide.feature;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dtn.lang.dtn.ChannelDeclaration;
import org.dtn.lang.dtn.ClockDeclaration;
import org.dtn.lang.dtn.Constant;
import org.dtn.lang.dtn.DtnPackage;
import org.dtn.lang.dtn.EdgeStatement;
import org.dtn.lang.dtn.Element;
import org.dtn.lang.dtn.Label;
import org.dtn.lang.dtn.LocationDeclaration;
import org.dtn.lang.dtn.Loop;
import org.dtn.lang.dtn.Member;
import org.dtn.lang.dtn.Named;
import org.dtn.lang.dtn.Namespace;
import org.dtn.lang.dtn.ProcessBlock;
import org.dtn.lang.dtn.PropertyDeclaration;
import org.dtn.lang.dtn.Statement;
import org.dtn.lang.dtn.VariableSymbol;
import org.dtn.lang.ide.client.ClientFeatures;
import org.dtn.lang.ide.document.Snapshot;
import org.dtn.lang.ide.document.SourceText;
import org.dtn.lang.ide.document.TextRegion;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The declarations of a document, below the network's name. */
public final class Outline {
  private static final int LONGEST_TEXT = 80;

  /** Beyond this nobody reads an outline, and it might not fit the heap. */
  private static final int MOST_SYMBOLS = 20_000;

  private final SourceText text;
  private final boolean withEdges;

  private Outline(Snapshot snapshot) {
    text = snapshot.text();
    withEdges =
        snapshot.scopes().orElseThrow().namespaces().stream()
                .mapToInt(each -> each.getDeclarations().size())
                .sum()
            <= MOST_SYMBOLS;
  }

  public static List<Either<SymbolInformation, DocumentSymbol>> of(
      Snapshot snapshot, ClientFeatures client) {
    Stream<DocumentSymbol> roots =
        snapshot.syntax().stream().flatMap(model -> new Outline(snapshot).symbols(model));
    return client.nestsSymbols()
        ? roots.map(Either::<SymbolInformation, DocumentSymbol>forRight).toList()
        : roots
            .flatMap(root -> flatten(root, snapshot.uri(), null))
            .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
            .toList();
  }

  private Stream<DocumentSymbol> symbols(Element element) {
    if (element instanceof Statement && !withEdges) {
      return Stream.empty();
    }
    Optional<SymbolKind> kind = kind(element);
    Optional<String> title = kind.isEmpty() ? Optional.empty() : title(element);
    boolean container =
        element instanceof Namespace
            || element instanceof ChannelDeclaration
            || element instanceof Loop
            || element instanceof ClockDeclaration
            || element instanceof LocationDeclaration;
    Stream<DocumentSymbol> children =
        container
            ? element.eContents().stream()
                .map(Element.class::cast)
                .flatMap(this::symbols)
                .limit(MOST_SYMBOLS)
            : Stream.empty();
    if (title.isEmpty() || title.get().isBlank()) {
      return children;
    }
    TextRegion whole = TextRegion.of(element);
    return Stream.of(
        new DocumentSymbol(
            title.get(),
            kind.get(),
            text.range(whole),
            text.range(element instanceof Named named ? TextRegion.ofName(named) : whole),
            detail(element),
            children.toList()));
  }

  private static Optional<SymbolKind> kind(Element element) {
    return Optional.ofNullable(
        switch (element.eClass().getClassifierID()) {
          case DtnPackage.MODEL -> SymbolKind.Namespace;
          case DtnPackage.PROCESS_BLOCK -> SymbolKind.Class;
          case DtnPackage.CHANNEL_SYMBOL -> SymbolKind.Interface;
          case DtnPackage.VARIABLE_SYMBOL -> SymbolKind.Field;
          case DtnPackage.CONSTANT -> SymbolKind.Constant;
          case DtnPackage.CLOCK_SYMBOL -> SymbolKind.Variable;
          case DtnPackage.LOCATION_SYMBOL -> SymbolKind.EnumMember;
          case DtnPackage.LABEL -> SymbolKind.Enum;
          case DtnPackage.EDGE_STATEMENT -> SymbolKind.Event;
          case DtnPackage.LOOP -> SymbolKind.Array;
          case DtnPackage.PROPERTY_DECLARATION -> SymbolKind.Function;
          default -> null;
        });
  }

  private Optional<String> title(Element element) {
    if (element instanceof EdgeStatement edge
        && edge.getSource() != null
        && edge.getTarget() != null) {
      return Optional.of(source(edge.getSource()) + " -> " + source(edge.getTarget()));
    }
    if (element instanceof Loop loop && loop.getIndex() != null && loop.getRange() != null) {
      return Optional.of("for " + source(loop.getIndex()) + " in " + source(loop.getRange()));
    }
    return element instanceof Named named ? Optional.ofNullable(named.getName()) : Optional.empty();
  }

  private String detail(Element element) {
    if (element instanceof ProcessBlock role && role.getCount() != null) {
      return "count " + source(role.getCount()) + (role.isOpen() ? "..*" : "");
    }
    if (element instanceof EdgeStatement edge && edge.getReceived() != null) {
      return "receive " + source(edge.getReceived());
    }
    if (element instanceof EdgeStatement edge && edge.getSent() != null) {
      return "send " + source(edge.getSent());
    }
    return definition(element).map(this::source).orElse(null);
  }

  private static Optional<Element> definition(Element element) {
    if (element instanceof VariableSymbol variable) {
      return Optional.ofNullable(
          variable.getRange() == null ? variable.getValue() : variable.getRange());
    }
    if (element instanceof Constant constant) {
      return Optional.ofNullable(
          constant.getValue() == null ? constant.getFamily() : constant.getValue());
    }
    if (element instanceof Member member) {
      return Optional.ofNullable(member.getFamily());
    }
    if (element instanceof Label label) {
      return Optional.ofNullable(label.getCondition());
    }
    return element instanceof PropertyDeclaration property
        ? Optional.ofNullable(property.getFormula())
        : Optional.empty();
  }

  private String source(Element element) {
    return text.oneLine(TextRegion.of(element), LONGEST_TEXT);
  }

  // The flat form is deprecated, but it is the only one that some clients take.
  @SuppressWarnings("deprecation")
  private static Stream<SymbolInformation> flatten(
      DocumentSymbol symbol, String uri, String container) {
    SymbolInformation flat =
        new SymbolInformation(
            symbol.getName(), symbol.getKind(), new Location(uri, symbol.getRange()), container);
    return Stream.concat(
        Stream.of(flat),
        symbol.getChildren().stream().flatMap(child -> flatten(child, uri, symbol.getName())));
  }
}
