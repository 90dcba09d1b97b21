package org.dtn.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.Inject;
import com.google.inject.Provider;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.dtn.analysis.model.Network;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.Problem;
import org.dtn.lang.diagnostics.Severity;
import org.dtn.lang.dtn.DtnFactory;
import org.dtn.lang.dtn.EdgeStatement;
import org.dtn.lang.dtn.Element;
import org.dtn.lang.dtn.LocationDeclaration;
import org.dtn.lang.dtn.Model;
import org.dtn.lang.dtn.Parenthesized;
import org.dtn.lang.formatting.Formatter;
import org.dtn.lang.generator.Exports;
import org.dtn.lang.generator.Subject;
import org.dtn.lang.scoping.Contents;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionAccess;
import org.eclipse.xtext.formatting2.regionaccess.TextRegionAccessBuilder;
import org.eclipse.xtext.generator.GeneratorContext;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.generator.InMemoryFileSystemAccess;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.testing.InjectWith;
import org.eclipse.xtext.testing.extensions.InjectionExtension;
import org.eclipse.xtext.testing.util.ParseHelper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The serializer, the formatter and the generator, through Xtext's interfaces. */
@ExtendWith(InjectionExtension.class)
@InjectWith(DtnInjectorProvider.class)
class XtextWritingTest {
  private static final DtnFactory FACTORY = DtnFactory.eINSTANCE;
  private static final int SEEDS = Integer.getInteger("dtn.seeds", 120);

  @Inject private ParseHelper<Model> parser;
  @Inject private ISerializer serializer;
  @Inject private IGenerator2 generator;
  @Inject private IFormatter2 formatter;
  @Inject private Provider<TextRegionAccessBuilder> regions;

  private static Model loaded(String text) {
    return ModelLoader.load(text).syntax().orElseThrow();
  }

  /** Writes a model, reads it with both parsers, and returns the text. */
  private String assertReadBack(Model model) throws Exception {
    String text = serializer.serialize(model);
    assertEquals(List.of(), ModelLoader.parse(text).diagnostics(), text);
    assertTrue(EcoreUtil.equals(model, loaded(text)), text);
    assertTrue(EcoreUtil.equals(model, parser.parse(text)), text);
    return text;
  }

  @Test
  void aCopyIsWrittenFormattedAndReadBackEqual() throws Exception {
    for (String text : Entrances.corpus()) {
      String written = assertReadBack(EcoreUtil.copy(parser.parse(text)));
      assertEquals(Optional.of(written), Formatter.format(written));
    }
  }

  @Test
  void anUnchangedModelKeepsItsText() throws Exception {
    for (String text :
        List.of(
            Models.EVERYTHING,
            Models.PROTOCOL,
            "/**/network  N\r\nlocation a initial a a->a when(1<2)//")) {
      assertEquals(text, serializer.serialize(parser.parse(text)));
    }
  }

  @Test
  void aModelWithoutTextGetsALayout() throws Exception {
    assertEquals(
        """
        network N

        const D[0..1] = {1, -2}

        process P count 1..* {
          clock x
          location a
          initial a

          for i in 0..1 {
            any -> same when not x < D[i] and x > 0 or false reset x
          }
        }

        property p(u: P): A[] u.a
        """,
        assertReadBack(
            loaded(
                "network N const D[0..1]={1,-2} process P count 1..*{clock x location a initial a"
                    + " for i in 0..1{any->same when!x<D[i]&&x>0||false reset x}} property p(u:P):A[]u.a")));
  }

  @Test
  void softKeywordsStayNames() throws Exception {
    for (String word : SoftKeywordsTest.WORDS) {
      assertReadBack(loaded(SoftKeywordsTest.BESIDE_THEIR_KEYWORDS.replace("#", word)));
    }
    for (int seed = 0; seed < SEEDS / 10; seed++) {
      assertReadBack(loaded(SoftKeywordsTest.Twins.of(seed).text()));
    }
  }

  @Test
  void anEditKeepsCommentsAndLayout() throws Exception {
    Model model =
        parser.parse(
            "// Top\nnetwork N\nclock  x\nlocation a, b invariant x<=2 // short\n// Start\ninitial a\n\n// Idle\nb -> b // stay\n\na -> b // go\nb -> a when x>1 // back");
    EcoreUtil.resolveAll(model);
    LocationDeclaration locations = (LocationDeclaration) model.getDeclarations().get(1);
    model.getDeclarations().remove(3);
    List<EdgeStatement> edges = new Contents(model).all(EdgeStatement.class);
    locations.getLocations().get(1).setName("send");
    edges.get(0).setGuard(EcoreUtil.copy(locations.getInvariant()));
    locations.setInvariant(null);
    model.getDeclarations().add(EcoreUtil.copy(edges.get(1)));
    assertEquals(
        """
        // Top
        network N
        clock  x
        location a, send // short
        // Start
        initial a

        a -> send when x <= 2 // go
        send -> a when x>1 // back
        send -> a when x > 1
        """,
        assertReadBack(model));
  }

  @Test
  void aPartIsWrittenAlone() {
    EdgeStatement edge =
        new Contents(loaded(Models.HEAD + "a->f[1] when x<-K")).all(EdgeStatement.class).get(0);
    assertEquals("a -> f[1] when x < -K", serializer.serialize(edge));
    assertEquals("x < -K", serializer.serialize(edge.getGuard()));
  }

  /** The grammar is the judge of what the check of a changed model lets through. */
  @Test
  void aChangedModelIsRefusedOrReadBackEqual() throws Exception {
    int written = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      String text = seed % 2 == 0 ? Models.PROTOCOL : Models.EVERYTHING;
      Model model = seed % 4 < 2 ? loaded(text) : parser.parse(text);
      EcoreUtil.resolveAll(model);
      change(EcoreUtil2.getAllContentsOfType(model, Element.class), random);
      Set<Code> codes =
          ModelLoader.check(model).problems().stream()
              .map(Problem::code)
              .collect(Collectors.toSet());
      try {
        assertReadBack(model);
        assertFalse(codes.contains(Code.MALFORMED_MODEL), "seed " + seed);
        written++;
      } catch (IllegalArgumentException refusal) {
        assertTrue(refusal.getMessage().startsWith("The model cannot be written."), "seed " + seed);
        assertTrue(
            codes.stream().anyMatch(code -> code.severity() == Severity.ERROR), "seed " + seed);
      }
    }
    assertTrue(written > SEEDS / 5 && written < SEEDS * 4 / 5, written + " were written");
  }

  private static void change(List<Element> parts, Random random) {
    Element part = parts.get(random.nextInt(parts.size()));
    List<Element> likes =
        parts.stream().filter(part.eContainmentFeature().getEType()::isInstance).toList();
    Element other = likes.get(random.nextInt(likes.size()));
    List<EStructuralFeature> features = part.eClass().getEAllStructuralFeatures();
    switch (random.nextInt(6)) {
      case 0 -> EcoreUtil.remove(part);
      case 1 ->
          features.stream()
              .skip(random.nextInt(features.size() + 1))
              .limit(1)
              .forEach(part::eUnset);
      case 2 -> EcoreUtil.replace(part, FACTORY.create(other.eClass()));
      case 3 ->
          EcoreUtil.replace(
              part,
              EcoreUtil.isAncestor(other, part) || other.eContainer().equals(part.eContainer())
                  ? EcoreUtil.copy(other)
                  : other);
      default -> EcoreUtil.replace(part, EcoreUtil.copy(other));
    }
  }

  @Test
  void anOperandThatWouldBeReadOtherwiseIsRefused() {
    Model model = loaded(Models.HEAD + "label l = not (exists i in 0..1: f[i]) and b");
    Parenthesized group = EcoreUtil2.getAllContentsOfType(model, Parenthesized.class).get(0);
    EcoreUtil.replace(group, group.getInner());
    String message =
        assertThrows(IllegalArgumentException.class, () -> serializer.serialize(model))
            .getMessage();
    assertTrue(message.contains("Put it into a Parenthesized"), message);
  }

  @Test
  void aSaveThatWouldLoseTextLeavesTheFileAlone(@TempDir Path directory) throws IOException {
    String text = Models.HEAD + "a -> b when x <\nb -> a\n";
    Path file = Files.writeString(directory.resolve("a.dtn"), text);
    Resource resource = new ResourceSetImpl().getResource(URI.createFileURI(file.toString()), true);
    assertThrows(IllegalArgumentException.class, () -> resource.save(null));
    assertEquals(text, Files.readString(file));
  }

  @Test
  void aFileIsReadInTheEncodingsOfTheCommand(@TempDir Path directory) throws IOException {
    Path file =
        Files.writeString(directory.resolve("a.dtn"), Models.EVERYTHING, StandardCharsets.UTF_16);
    new ResourceSetImpl().getResource(URI.createFileURI(file.toString()), true).save(null);
    assertEquals(Models.EVERYTHING, Files.readString(file));
  }

  @Test
  void theFormatterIsTheCommands() {
    for (String text : List.of(Models.EVERYTHING, Models.PROTOCOL)) {
      String untidy = text.replace(" -> ", "->").replace(", ", " ,  ").replace("\n  ", "\n");
      ITextRegionAccess access = regions.get().forNodeModel(Entrances.resource(untidy)).create();
      assertEquals(
          Formatter.format(untidy).orElseThrow(),
          access
              .getRewriter()
              .renderToString(
                  formatter.format(new FormatterRequest().setTextRegionAccess(access))));
    }
  }

  @Test
  void theGeneratorExportsTheModelAsItIsNow() throws Exception {
    Model model =
        parser.parse(Models.PROTOCOL, URI.createURI("memory:/radio.dtn"), new XtextResourceSet());
    model.setName("Renamed");
    InMemoryFileSystemAccess files = new InMemoryFileSystemAccess();
    generator.doGenerate(model.eResource(), files, new GeneratorContext());
    Network network = Models.valid(Models.PROTOCOL.replace("network Protocol", "network Renamed"));
    Subject subject = Subject.network(network, 2);
    Function<String, String> generated = name -> files.readTextFile(name).toString();
    assertEquals(Exports.dot(network).text(), generated.apply("radio.dot"));
    assertEquals(Exports.uppaal(subject, Optional.empty()).text(), generated.apply("radio.xml"));
    assertEquals(Exports.tchecker(subject, Optional.empty()).text(), generated.apply("radio.tck"));
    assertTrue(generated.apply("radio.notes.txt").contains("radio.xml: "));
  }
}
