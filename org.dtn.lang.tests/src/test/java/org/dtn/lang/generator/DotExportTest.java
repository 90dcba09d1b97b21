package org.dtn.lang.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DotExportTest {
  private static final String MODEL =
      """
      network graph clock x location node invariant x <= 2 location édge[0..1] initial node
      node -> édge[0] when x < 1 sees node reset x
      édge[0] -> édge[1]
      """;
  private static final String MARKUP = "<script>\"&\\N</script>";

  @Test
  void tellsThePartsOfAnEdgeApart() {
    List<String> edges =
        Exports.dot(Models.load(MODEL))
            .text()
            .lines()
            .filter(line -> line.contains("-> \"édge"))
            .toList();
    assertLinesMatch(
        List.of(
            ".*when x &lt; 1.*sees node.*reset x.*style=dashed.*",
            "  \"édge[0]\" -> \"édge[1]\" [label=\"\"]"),
        edges);
  }

  @Test
  void saysWhenTheGraphIsTooLargeToRead() {
    assertEquals(List.of(), Exports.dot(Models.load(MODEL)).notes());
    Export large = Exports.dot(Models.load("network N location a[1..500] initial a[1]"));
    assertTrue(large.notes().get(0).contains("500 locations"));
  }

  @Test
  void keepsMarkupAsText() {
    String text = Exports.dot(Models.load(MODEL), location -> MARKUP).text();
    assertTrue(text.contains("&lt;script&gt;\"&amp;"), text);
  }

  @Test
  void isDrawnByGraphviz(@TempDir Path folder) throws Exception {
    String text = Exports.dot(Models.load(MODEL), location -> MARKUP).text();
    Program.Result drawn =
        Program.orSkip("dot")
            .run(folder.resolve("model.dot"), text, Duration.ofMinutes(2), "-Tsvg")
            .orElseThrow();
    assertEquals(0, drawn.code(), drawn.output());
    assertTrue(
        drawn.output().contains("&lt;script&gt;&quot;&amp;\\N&lt;/script&gt;"), drawn.output());
  }
}
