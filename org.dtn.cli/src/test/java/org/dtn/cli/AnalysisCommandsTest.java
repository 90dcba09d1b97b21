package org.dtn.cli;

import static org.dtn.cli.Invocation.piping;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalysisCommandsTest {
  private static void assertJson(String expected, JsonElement actual) {
    assertEquals(JsonParser.parseString(expected), actual);
  }

  @Test
  void minreachTellsStrictFromNever() {
    assertJson(
        "{time: 3, strict: true, exact: true}",
        piping(Models.BEACON, "minreach", "-", "--json").exits(0).at("locations", "synced"));
    assertJson(
        "{time: null, strict: false, exact: true}",
        piping(Models.DUTY_CYCLE, "minreach", "-", "--json").exits(0).at("locations", "lost"));
  }

  @Test
  void minreachPrintsTable() {
    assertEquals(
        """
        location  earliest
        off       >= 0
        on        > 3
        synced    > 3
        """,
        piping(Models.BEACON, "minreach", "-").exits(0).out());
  }

  @Test
  void minreachShowsWindows() {
    assertTrue(
        piping(Models.DUTY_CYCLE, "minreach", "-", "--windows").out().contains("[3, 4] every 5"));
    assertJson(
        """
        {text: '[3, 4] every 5', once: [], period: 5, exact: true,
         repeating: [{from: 3, fromOpen: false, to: 4, toOpen: false}]}
        """,
        piping(Models.DUTY_CYCLE, "minreach", "-", "--windows", "--json")
            .exits(0)
            .at("locations", "open", "windows"));
  }

  @Test
  void unfinishedMinreachIsUnknown() {
    Invocation result = piping(Models.ENDLESS, "minreach", "-", "--timeout", "0.05", "--json");
    assertEquals("false", result.exits(3).text("locations", "overdue", "exact"));
  }

  @Test
  void cutoffAddsTheObservedProcesses() {
    Invocation result = piping(Models.BEACON, "cutoff", "-", "--observed", 3, "--json").exits(0);
    assertEquals("4", result.text("cutoff"));
    assertEquals("3", result.text("observed"));
    assertEquals("persistent", result.text("guards", "on", "status"));
    assertEquals("1", result.text("guards", "on", "width"));
    assertEquals("1", result.text("run", "processes"));
    assertTrue(piping(Models.BEACON, "cutoff", "-", "--trace").out().contains("off -> on"));
  }

  @Test
  void noCutoffIsUnknown() {
    Invocation result = piping(Models.DUTY_CYCLE, "cutoff", "-", "--json").exits(3);
    assertTrue(result.at("cutoff").isJsonNull());
    assertTrue(result.at("run").isJsonNull());
    assertEquals("gaps", result.text("guards", "open", "status"));
  }

  @Test
  void validateGivesOnlyDiagnostics() {
    Invocation result = piping(Models.DUTY_CYCLE, "validate", "-").exits(0);
    assertEquals("", result.complains("<stdin>:4:").complains("[non-persistent-guard]").out());
    piping(Models.BEACON + "off -> of", "validate", "-").exits(2).complains(":11:8: error: ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          export - --format uppaal                                | <nta>
          export - --format uppaal --processes 3                  | <nta>
          export - --format tchecker --property late              | system:
          export - --format tchecker --property alone --processes 2 | system:
          export - --format dot                                   | sees
          export - --format dot --summary                         | digraph
          export - --format svg                                   | </svg>
          export - --format svg --summary                         | </svg>
          """)
  void exportsEachFormat(String arguments, String mark) {
    String text = piping(Models.BEACON, (Object[]) arguments.split(" ")).exits(0).out();
    assertTrue(text.contains(mark), text);
  }

  @Test
  void reportIsWrittenAlsoForViolations(@TempDir Path directory) throws IOException {
    Path page = directory.resolve("beacon.html");
    assertEquals("", piping(Models.BEACON, "report", "-", "-o", page).exits(1).out());
    assertTrue(Files.readString(page).strip().endsWith("</html>"));
  }
}
