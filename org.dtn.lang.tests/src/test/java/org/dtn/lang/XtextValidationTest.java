package org.dtn.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import com.google.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.dtn.lang.dtn.DtnFactory;
import org.dtn.lang.dtn.DtnPackage;
import org.dtn.lang.dtn.DtnPackage.Literals;
import org.dtn.lang.dtn.EdgeStatement;
import org.dtn.lang.dtn.LocationDeclaration;
import org.dtn.lang.dtn.LocationSymbol;
import org.dtn.lang.dtn.Loop;
import org.dtn.lang.dtn.Model;
import org.dtn.lang.dtn.ProcessBlock;
import org.dtn.lang.scoping.Contents;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.testing.InjectWith;
import org.eclipse.xtext.testing.extensions.InjectionExtension;
import org.eclipse.xtext.testing.util.ParseHelper;
import org.eclipse.xtext.testing.validation.ValidationTestHelper;
import org.eclipse.xtext.validation.AbstractValidationDiagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The rules on the live model, through Xtext's and EMF's interfaces. */
@ExtendWith(InjectionExtension.class)
@InjectWith(DtnInjectorProvider.class)
class XtextValidationTest {
  private static final DtnFactory FACTORY = DtnFactory.eINSTANCE;
  private static final String BOUNDED = Models.HEAD + "location c invariant x <= 2\na -> b sees c";

  @Inject private ParseHelper<Model> parser;
  @Inject private ValidationTestHelper validation;
  @Inject private IScopeProvider scopes;

  private static <T> T last(Model model, Class<T> kind) {
    List<T> all = new Contents(model).all(kind);
    return all.get(all.size() - 1);
  }

  private static List<String> codes(Model model) {
    return Diagnostician.INSTANCE.validate(model).getChildren().stream()
        .map(each -> ((AbstractValidationDiagnostic) each).getIssueCode())
        .toList();
  }

  @Test
  void bothEntrancesAgreeOnEveryModel() throws IOException {
    Entrances.corpus().forEach(Entrances::assertAgree);
  }

  @Test
  void theRangeOfAFamilyNamesAConstantThroughItsProcess() {
    String text =
        "network N process P { const K = 1 location a initial a } property p[0..u.K](u: P): A[] u.a";
    Entrances.assertAgree(text);
    assertEquals(2, Models.valid(text).properties().size());
  }

  @Test
  void bothEntrancesRefuseTheSameTexts() {
    Stream.of(
            "",
            "<nta/>",
            Models.HEAD + "const M = " + "(".repeat(100_000),
            Models.HEAD + "a -> nowhere\n".repeat(120),
            Models.HEAD + "a -> b;\n".repeat(120))
        .forEach(Entrances::assertAgree);
  }

  @Test
  void aWarningGoesWithItsInvariant() throws Exception {
    Model model = parser.parse(BOUNDED);
    validation.assertWarning(
        model, Literals.COMPARISON, "non-persistent-guard", BOUNDED.indexOf("x <= 2"), 6, "'c'");
    last(model, LocationDeclaration.class).setInvariant(null);
    validation.assertNoIssues(model);
    last(model, LocationDeclaration.class).setUrgent(true);
    validation.assertWarning(model, Literals.LOCATION_SYMBOL, "non-persistent-guard", "urgency");
  }

  @Test
  void aNewDuplicateIsFound() throws Exception {
    Model model = parser.parse(Models.HEAD);
    LocationSymbol twin = FACTORY.createLocationSymbol();
    twin.setName("b");
    last(model, LocationDeclaration.class).getLocations().add(twin);
    validation.assertError(model, Literals.LOCATION_SYMBOL, "duplicate-name", "on line 4");
    assertEquals(EcoreUtil.getURI(twin), validation.validate(model).get(0).getUriToProblem());
  }

  @Test
  void emfChecksAModelWithoutAResource() throws Exception {
    assertEquals(
        List.of("duplicate-name"),
        codes(EcoreUtil.copy(parser.parse("network N location a, a initial a"))));
    assertEquals(List.of("non-persistent-guard"), codes(EcoreUtil.copy(parser.parse(BOUNDED))));
    assertEquals(List.of("malformed-model"), codes(FACTORY.createModel()));
  }

  @Test
  void aReferenceMustReachItsSymbol() throws Exception {
    Model model = parser.parse(BOUNDED);
    EcoreUtil.resolveAll(model);
    EcoreUtil.remove(last(model, LocationDeclaration.class));
    validation.assertError(model, Literals.REFERENCE, "unknown-name", "'c' is not declared");

    model = parser.parse(Models.HEAD + "for i in 0..1 { a -> f[K] }");
    EcoreUtil.resolveAll(model);
    last(model, Loop.class).getIndex().setName("K");
    validation.assertError(model, Literals.REFERENCE, "unknown-name", "hidden");
  }

  @Test
  void aSyntaxErrorHasItsCodeAndAnObject() throws Exception {
    validation.assertError(
        parser.parse(Models.HEAD + "a -> b when x < 1.5"), Literals.ELEMENT, "decimal");
  }

  @Test
  void anEditOfTheTextMayTurnAKeywordIntoAName() {
    String text = Models.HEAD + "channel c location send a -> b send c";
    XtextResource resource = Entrances.resource(text);
    resource.update(text.length() - 1, 1, "-> a");
    assertEquals(
        2, new Contents((Model) resource.getContents().get(0)).all(EdgeStatement.class).size());
    validation.assertNoErrors(resource);
  }

  @Test
  void scopesHoldWhatCanBeNamed() throws Exception {
    Model model = parser.parse(Models.PROTOCOL);
    Loop loop =
        last(model, ProcessBlock.class).getDeclarations().stream()
            .filter(Loop.class::isInstance)
            .map(Loop.class::cast)
            .findFirst()
            .orElseThrow();
    for (EObject context : List.of(loop, ((EdgeStatement) loop.getBody().get(0)).getSource())) {
      IScope scope = scopes.getScope(context, Literals.REFERENCE__SYMBOL);
      assertSame(
          loop.getIndex(), scope.getSingleElement(QualifiedName.create("v")).getEObjectOrProxy());
      assertNotNull(scope.getSingleElement(QualifiedName.create("DELAY")));
      assertNull(scope.getSingleElement(QualifiedName.create("running")));
    }
  }

  @Test
  void theMetamodelIsShippedAndHasNoPositions() {
    ResourceSet resources = new ResourceSetImpl();
    URI file = URI.createURI(DtnPackage.class.getResource("/model/generated/Dtn.ecore").toString());
    EPackage shipped = (EPackage) resources.getResource(file, true).getContents().get(0);
    assertEquals(DtnPackage.eINSTANCE.getEClassifiers().size(), shipped.getEClassifiers().size());
    assertEquals(
        List.of(), ((EClass) shipped.getEClassifier("Element")).getEAllStructuralFeatures());
    assertNotNull(DtnPackage.class.getResource("/model/generated/Dtn.genmodel"));
  }
}
