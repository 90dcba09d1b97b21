package org.dtn.lang.ide.feature;

import java.util.List;
import java.util.Optional;
import org.dtn.analysis.model.DeclaredLocation;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Role;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.PropertyVerdict;
import org.dtn.lang.dtn.ChannelDeclaration;
import org.dtn.lang.dtn.ChannelSymbol;
import org.dtn.lang.dtn.ClockDeclaration;
import org.dtn.lang.dtn.Constant;
import org.dtn.lang.dtn.Declaration;
import org.dtn.lang.dtn.Element;
import org.dtn.lang.dtn.Expression;
import org.dtn.lang.dtn.Family;
import org.dtn.lang.dtn.Index;
import org.dtn.lang.dtn.IntegerLiteral;
import org.dtn.lang.dtn.LocationDeclaration;
import org.dtn.lang.dtn.LocationSymbol;
import org.dtn.lang.dtn.Loop;
import org.dtn.lang.dtn.Member;
import org.dtn.lang.dtn.Model;
import org.dtn.lang.dtn.Named;
import org.dtn.lang.dtn.Namespace;
import org.dtn.lang.dtn.Observed;
import org.dtn.lang.dtn.ProcessBlock;
import org.dtn.lang.dtn.PropertyDeclaration;
import org.dtn.lang.dtn.Quantification;
import org.dtn.lang.dtn.Reference;
import org.dtn.lang.dtn.VariableSymbol;
import org.dtn.lang.ide.client.ClientFeatures;
import org.dtn.lang.ide.document.DocComments;
import org.dtn.lang.ide.document.Glossary;
import org.dtn.lang.ide.document.Names;
import org.dtn.lang.ide.document.Snapshot;
import org.dtn.lang.ide.document.SourceText;
import org.dtn.lang.ide.document.TextRegion;
import org.dtn.lang.ide.verification.ModelKind;
import org.dtn.lang.ide.verification.PropertyQuestions;
import org.dtn.lang.ide.verification.ResultWords;
import org.dtn.lang.ide.verification.Results;
import org.dtn.lang.syntax.TokenKind;
import org.dtn.lang.text.Positions;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.Position;

/** What a name stands for and what is known of it, or what an operator means. */
public final class Hovers {
  private static final int LONGEST_SIGNATURE = 200;
  private static final int MOST_MEMBERS = 12;

  private final DocumentState document;
  private final Snapshot snapshot;
  private final HoverText hover;

  private Hovers(DocumentState document, HoverText hover) {
    this.document = document;
    snapshot = document.snapshot();
    this.hover = hover;
  }

  public static Optional<Hover> at(
      DocumentState document, Position position, ClientFeatures client) {
    Snapshot snapshot = document.snapshot();
    SourceText text = snapshot.text();
    int offset = text.offset(position);
    HoverText hover = new HoverText(client.readsMarkdown());
    Optional<TextRegion> word =
        text.tokensIn(new TextRegion(offset, offset + 1))
            // A word that is not reserved may be a name here.
            .filter(
                token ->
                    text.tokens().kind(token) != TokenKind.NAME
                        || snapshot.names().isImplicitAt(text.token(token).start()))
            .mapToObj(text::token)
            .findFirst();
    Optional<String> meaning = word.map(text::at).flatMap(Glossary::meaning);
    if (meaning.isPresent()) {
      hover.code(text.at(word.get()));
      hover.paragraph(meaning.get());
      return Optional.of(hover.at(text.range(word.get())));
    }
    Optional<Names.Occurrence> name = snapshot.names().at(offset);
    name.ifPresent(new Hovers(document, hover)::describe);
    return name.map(occurrence -> hover.at(text.range(occurrence.region())));
  }

  private void describe(Names.Occurrence occurrence) {
    Named target = occurrence.target();
    String name = target.getName();
    hover.code(signature(target, name));
    documented(target)
        .flatMap(region -> DocComments.of(snapshot.text(), region))
        .ifPresent(hover::paragraph);
    if (target instanceof Constant) {
      addValues(
          (target.eContainer() instanceof ProcessBlock role ? role.getName() + "." : "") + name);
    } else if (target instanceof Index) {
      hover.paragraph("An index, which takes each value of its range.");
    } else if (target instanceof Observed) {
      hover.paragraph(
          "An observed process: any one of its role, distinct from the others named here.");
    }
    document.results().ifPresent(results -> addResults(results, occurrence));
  }

  private void addValues(String constant) {
    List<String> values =
        snapshot.loaded().orElseThrow().constants().entrySet().stream()
            .filter(
                each -> each.getKey().equals(constant) || each.getKey().startsWith(constant + "["))
            .map(each -> each.getValue().toString())
            .toList();
    if (!values.isEmpty()) {
      hover.paragraph(
          (values.size() == 1 ? "Value: " : "Values: ")
              + String.join(", ", values.subList(0, Math.min(values.size(), MOST_MEMBERS)))
              + (values.size() > MOST_MEMBERS ? ", …" : ""));
    }
  }

  private void addResults(Results results, Names.Occurrence occurrence) {
    Named target = occurrence.target();
    Network network = results.network();
    if (target instanceof Model) {
      if (network.isPlain()) {
        results
            .cutoff()
            .answer()
            .ifPresent(found -> hover.paragraph(ResultWords.cutoff(network, found)));
      }
      hover.paragraph(ModelKind.explain(network));
    } else if (target instanceof PropertyDeclaration) {
      results.verdicts().stream()
          .filter(result -> result.property().span().offset() == Positions.nameStart(target))
          .limit(MOST_MEMBERS)
          .forEach(result -> addVerdict(results, result));
    } else if (target instanceof ProcessBlock) {
      RoleFacts.addRole(hover, network.roles().get(roleOf(target, network)));
    } else if (target instanceof VariableSymbol) {
      RoleFacts.addVariable(hover, network, roleOf(target.eContainer(), network), target.getName());
    } else if (target instanceof ChannelSymbol) {
      RoleFacts.addChannel(hover, network, Positions.nameStart(target));
    } else if (target instanceof LocationSymbol) {
      List<DeclaredLocation> members =
          document.anchors().orElseThrow().locationsNamedAt(Positions.nameStart(target));
      if (!members.isEmpty()) {
        LocationFacts.add(hover, results, meant(members, occurrence));
      }
    }
  }

  private static int roleOf(EObject scope, Network network) {
    return scope instanceof ProcessBlock block
        ? network.roles().stream().map(Role::name).toList().indexOf(block.getName())
        : 0;
  }

  private void addVerdict(Results results, PropertyResult result) {
    hover.paragraph(ResultWords.verdict(result));
    results
        .property(result.property().name())
        .flatMap(PropertyQuestions::deadline)
        .filter(deadline -> result.verdict() == PropertyVerdict.VIOLATED)
        .ifPresent(
            deadline -> hover.paragraph("It would hold" + ResultWords.within(deadline) + "."));
  }

  /** The one member that a literal index names, or else all. */
  private static List<DeclaredLocation> meant(
      List<DeclaredLocation> members, Names.Occurrence occurrence) {
    if (occurrence.element() instanceof Reference use
        && use.getIndex() instanceof IntegerLiteral index) {
      String suffix = "[" + index.getDigits() + "]";
      return members.stream()
          .filter(each -> each.name().endsWith(suffix))
          .findFirst()
          .map(List::of)
          .orElse(members);
    }
    return members;
  }

  private String signature(Named target, String name) {
    Element parent = (Element) target.eContainer();
    if (target instanceof Model) {
      return "network " + name;
    }
    if (target instanceof ProcessBlock) {
      return source(target).split(" ?\\{")[0];
    }
    if (parent instanceof ChannelDeclaration declaration) {
      return (declaration.isLossy() ? "lossy channel " : "channel ") + source(target);
    }
    if (parent instanceof Quantification) {
      return source(parent);
    }
    if (parent instanceof LocationDeclaration declaration) {
      Expression invariant = declaration.getInvariant();
      return (declaration.isUrgent() ? "urgent location " : "location ")
          + source(target)
          + (invariant == null ? "" : " invariant " + source(invariant));
    }
    if (parent instanceof ClockDeclaration) {
      return "clock " + source(target);
    }
    if (parent instanceof Loop loop && loop.getRange() != null) {
      return "for " + name + " in " + source(loop.getRange());
    }
    return source(parent instanceof Family ? (Element) parent.eContainer() : target);
  }

  private String source(Element element) {
    return snapshot.text().oneLine(TextRegion.of(element), LONGEST_SIGNATURE);
  }

  /** The declaration whose comment speaks of the target. */
  private Optional<TextRegion> documented(Named target) {
    if (target instanceof Namespace) {
      return Optional.of(new TextRegion(Positions.start(target), Positions.nameEnd(target)));
    }
    if (target instanceof Member) {
      boolean commented = DocComments.of(snapshot.text(), TextRegion.of(target)).isPresent();
      return Optional.of(TextRegion.of(commented ? target : (Element) target.eContainer()));
    }
    return target instanceof Declaration ? Optional.of(TextRegion.of(target)) : Optional.empty();
  }
}
