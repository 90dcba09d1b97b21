package org.dtn.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dtn.analysis.model.Span;
import org.dtn.lang.diagnostics.Code;
import org.dtn.lang.diagnostics.ModelDiagnostic;
import org.dtn.lang.diagnostics.Problem;
import org.dtn.lang.diagnostics.Severity;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;

/** Compares what the loader and Xtext's services say about a text. */
final class Entrances {
  private Entrances() {}

  static XtextResource resource(String text) {
    XtextResource resource =
        (XtextResource)
            DtnInjectorProvider.INJECTOR
                .getInstance(XtextResourceSet.class)
                .createResource(URI.createURI("memory:/a.dtn"));
    try {
      resource.load(new LazyStringInputStream(text, "UTF-8"), null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return resource;
  }

  static List<Issue> issues(Resource resource) {
    return DtnInjectorProvider.INJECTOR
        .getInstance(IResourceValidator.class)
        .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl);
  }

  /** The one diagnostic of a text, which both give. */
  static ModelDiagnostic only(String text) {
    assertAgree(text);
    return Models.only(text);
  }

  static void assertAgree(String text) {

    LoadedModel loaded = ModelLoader.load(text);
    XtextResource resource = resource(text);
    List<Issue> issues = issues(resource);
    assertEquals(
        loaded.diagnostics().stream()
            .map(
                each ->
                    each.severity() + " " + each.code().id() + " " + each.span() + each.message())
            .sorted()
            .toList(),
        issues.stream()
            .map(
                each ->
                    each.getSeverity()
                        + " "
                        + each.getCode()
                        + " "
                        + new Span(
                            each.getOffset(),
                            each.getLength(),
                            each.getLineNumber(),
                            each.getColumn())
                        + each.getMessage())
            .sorted()
            .toList(),
        text);
    if (!resource.getParseResult().hasSyntaxErrors()) {
      issues.forEach(
          issue ->
              assertNotNull(resource.getResourceSet().getEObject(issue.getUriToProblem(), false)));
      // Without a text the messages name no lines, and one place may have several of them.
      List<Code> found =
          ModelLoader.check(EcoreUtil.copy(loaded.syntax().orElseThrow())).problems().stream()
              .map(Problem::code)
              .toList();
      if (!found.contains(Code.MALFORMED_MODEL)) {
        loaded.diagnostics().stream()
            .filter(each -> each.code() != Code.STRAY_MODIFIER)
            .forEach(each -> assertTrue(found.contains(each.code()), text));
        assertEquals(
            loaded.hasErrors(),
            found.stream().anyMatch(code -> code.severity() == Severity.ERROR),
            text);
      } else {
        assertTrue(loaded.hasErrors(), text);
      }
    }
  }

  /** The examples, and the models of the conformance tests. */
  static List<String> corpus() throws IOException {
    List<String> texts = Models.examples();
    try (Stream<Path> files = Files.walk(Path.of("../org.dtn.cli/src/test/resources"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".dtn")).sorted().toList()) {
        texts.add(Files.readString(file));
      }
    }
    assertTrue(texts.size() > 90, texts.size() + " models");
    return texts;
  }
}
