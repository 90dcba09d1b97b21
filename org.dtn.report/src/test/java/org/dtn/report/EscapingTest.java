package org.dtn.report;

import static org.dtn.report.Samples.run;
import static org.dtn.report.Samples.step;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.dtn.analysis.model.Condition;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.Relation;
import org.dtn.analysis.model.Span;
import org.dtn.analysis.result.Basis;
import org.dtn.analysis.result.Cutoff;
import org.dtn.analysis.result.Finding;
import org.dtn.analysis.result.Guard;
import org.dtn.analysis.result.PerLocation;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.PropertyVerdict;
import org.dtn.analysis.result.Summary;
import org.dtn.analysis.result.Windows;
import org.dtn.analysis.result.Witness;
import org.dtn.analysis.run.Rational;
import org.dtn.analysis.run.Run;
import org.dtn.report.results.ModelResults;
import org.dtn.report.story.RunStory;
import org.junit.jupiter.api.Test;

/** Whatever a user wrote comes out as the same text, and as nothing else. */
class EscapingTest {
  private static final String AWKWARD = "<script>\"'&amp;\\</script>";

  private final Sketch sketch = new Sketch(AWKWARD, AWKWARD).location(AWKWARD).location("other");
  private final Property property =
      new Property(
          AWKWARD,
          List.of(AWKWARD),
          Property.Kind.POSSIBLY,
          Condition.TRUE,
          sketch.in(1),
          OptionalLong.empty(),
          AWKWARD,
          Span.NONE);
  private final Network network =
      sketch.edge(0, 1, Sketch.clock(Relation.GE, 0), sketch.in(0), 0).build(property);
  private final Run run = run(2, "0", step("0", 0, 0, 1, 0));
  private final PropertyResult result =
      new PropertyResult(
          property,
          PropertyVerdict.HOLDS,
          Basis.NONE,
          AWKWARD,
          Optional.of(new Witness(run, 1, Rational.ZERO)));
  private final PerLocation<Windows> windows =
      new PerLocation<>(
          Collections.nCopies(2, new Windows(List.of(), List.of(), 0, false)),
          Optional.of(AWKWARD));
  private final ModelResults results =
      ModelResults.of(network)
          .withProperties(List.of(result))
          .withWindows(windows)
          .withCutoff(
              new Cutoff(
                  OptionalInt.empty(),
                  1,
                  List.of(new Guard(0, Guard.Status.GAPS, OptionalInt.empty(), AWKWARD)),
                  Optional.of(run),
                  AWKWARD))
          .withFindings(
              List.of(
                  new Finding(
                      Finding.Kind.STUCK_TIME, AWKWARD, Span.NONE, true, Optional.of(run))));

  @Test
  void inPictures() {
    for (String file :
        List.of(
            Pictures.automaton(results),
            Pictures.summary(new Summary(network, Basis.NONE, AWKWARD), results),
            Pictures.timeline(RunStory.of(network, result).orElseThrow()),
            Pictures.windows(network, windows))) {
      Svg svg = new Svg(file);
      assertEquals(List.of(), svg.all("script"));
      assertTrue(svg.texts().contains(AWKWARD), file);
    }
  }

  @Test
  void inTheReportAndThePreview() {
    for (String html :
        List.of(
            Report.html(results, AWKWARD, "// " + AWKWARD),
            Report.preview(results, AWKWARD, Optional.of(AWKWARD)))) {
      // Without its one script and its style, the page is well-formed XML.
      Svg page =
          new Svg(
              html.replaceFirst("(?s)<style>.*?</style>", "")
                  .replaceFirst("(?s)<script>\"use strict\".*?</script>", ""));
      assertEquals(List.of(), page.all("script"));
      assertEquals(AWKWARD, page.all("h1").get(0).getTextContent());
      assertTrue(
          page.all("p").stream()
              .anyMatch(line -> line.getTextContent().startsWith(AWKWARD + " · ")));
      assertEquals(AWKWARD, page.all("li").get(0).getAttribute("data-property"));
    }
  }

  @Test
  void charactersThatXmlForbidsAreReplaced() {
    Svg svg =
        new Svg(
            Pictures.automaton(ModelResults.of(new Sketch("N").location("a\0\uD800𝒜").build())));
    assertEquals(List.of("a��𝒜"), svg.texts());
  }
}
