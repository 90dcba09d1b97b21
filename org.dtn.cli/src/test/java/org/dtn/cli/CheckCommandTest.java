package org.dtn.cli;

import static org.dtn.cli.Invocation.dtn;
import static org.dtn.cli.Invocation.piping;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dtn.analysis.result.PropertyVerdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  private static final String STUCK =
      """
      network Stuck
      clock x
      location start, unused
      location trap invariant x <= 1
      initial start
      start -> trap reset x
      property falls: E<> trap
      """;

  @TempDir Path directory;

  private static List<String> verdicts(List<String> lines) {
    return lines.stream().map(line -> line.replaceAll("(\\S+) +(\\S+) +\\S.*", "$1 $2")).toList();
  }

  @Test
  void printsOneVerdictWithItsReasonOnEachLine() {
    Invocation result = piping(Models.BEACON, "check", "-").exits(1);
    assertEquals(
        List.of("late holds", "joins holds", "alone violated"),
        verdicts(result.out().lines().toList()));
    assertEquals("", result.err());
  }

  @Test
  void verdictsComeAfterTheRuns() {
    String plain = piping(Models.BEACON, "check", "-").out();
    String traced = piping(Models.BEACON, "check", "--trace", "-").exits(1).out();
    assertTrue(traced.endsWith("\n\n" + plain), traced);
    assertTrue(traced.contains("off -> synced"), traced);
  }

  @Test
  void verdictWithoutRunIsNotHeldBackByTrace() {
    assertTrue(piping(Models.BEACON, "check", "--trace", "-").out().startsWith("late   holds"));
  }

  @Test
  void propertyPicksSome() {
    Invocation result =
        piping(Models.BEACON, "check", "-", "--json", "--property", "late", "--property=joins");
    assertEquals(
        Set.of("late", "joins"), result.exits(0).at("properties").getAsJsonObject().keySet());
    assertTrue(result.at("properties", "late", "run").isJsonNull());
    assertEquals("2", result.text("properties", "joins", "run", "processes"));
  }

  @Test
  void constantsCanBeOverridden() {
    piping(Models.BEACON, "check", "-", "--property", "late", "--const", "DELAY=2").exits(1);
  }

  @Test
  void processesFixesTheSize() {
    piping(Models.BEACON, "check", "-", "--processes", 2).exits(0);
    piping(Models.BEACON, "check", "-", "--processes", 3).exits(1);
  }

  @Test
  void tooFewProcessesLeaveTheOtherVerdicts() {
    Invocation result = piping(Models.BEACON, "check", "-", "--processes", 1, "--json");
    result.exits(2).complains("<stdin>:10:10: error: 'alone' observes 2 processes");
    assertEquals("violated", result.text("properties", "joins", "verdict"));
    assertEquals("unknown", result.text("properties", "alone", "verdict"));
  }

  @Test
  void timeoutGivesUnknown() {
    Invocation result = piping(Models.ENDLESS, "check", "-", "--json", "--timeout", "0.05");
    assertEquals("unknown", result.exits(3).text("properties", "safe", "verdict"));
    assertTrue(result.text("properties", "safe", "reason").contains("time"));
  }

  @Test
  void findingsAreWarningsWithTheirSource() {
    Invocation result = piping(STUCK, "check", "-", "--json").exits(0);
    result.complains(
        "[unreachable-location]\n  location start, unused\n                  ^^^^^^\n");
    assertEquals("warning", result.text("diagnostics", 0, "severity"));
    assertEquals("3", result.text("diagnostics", 0, "line"));
    assertEquals("17", result.text("diagnostics", 0, "column"));
    assertEquals("stuck-time", result.text("diagnostics", 1, "code"));
    assertEquals("trap", result.text("diagnostics", 1, "run", "steps", 0, "to"));
  }

  @Test
  void warnsOfWhatHoldsTriviallyInTheChosenNetwork() {
    String model =
        """
        network Alone
        clock x
        location calling invariant x <= 1
        location talking
        initial calling
        calling -> talking sees calling or talking
        property talks: A<> talking
        """;
    piping(model, "check", "-", "--processes", 1).exits(0).complains("[no-divergent-run]");
    assertFalse(piping(model, "check", "-", "--processes", 2).err().contains("no-divergent-run"));
  }

  @Test
  void traceShowsTheRunToStuckTime() {
    String withoutProperty = STUCK.replace("property falls: E<> trap", "");
    assertTrue(piping(withoutProperty, "check", "-", "--trace").out().contains("start -> trap"));
  }

  @Test
  void badFileDoesNotStopTheOthers() throws IOException {
    Path missing = directory.resolve("missing.dtn");
    Path broken = Files.writeString(directory.resolve("broken.dtn"), "network B\nlocation ->");
    Path good = Files.writeString(directory.resolve("a \"good\" one.dtn"), Models.BEACON);
    List<JsonObject> lines = dtn("check", "--json", missing, broken, good).exits(2).jsonLines();

    assertEquals(
        Stream.of(missing, broken, good).map(Path::toString).toList(),
        lines.stream().map(line -> line.get("file").getAsString()).toList());
    lines.forEach(line -> assertEquals(1, line.get("schema").getAsInt()));
    assertEquals(
        List.of(false, false, true),
        lines.stream().map(line -> line.getAsJsonArray("diagnostics").isEmpty()).toList());
    assertEquals(3, lines.get(2).getAsJsonObject("properties").size());
  }

  @Test
  void violationOutranksUnknown() {
    assertEquals(
        1,
        ExitCode.of(PropertyVerdict.UNKNOWN).and(ExitCode.of(PropertyVerdict.VIOLATED)).number());
    assertEquals(
        3, ExitCode.of(PropertyVerdict.UNKNOWN).and(ExitCode.of(PropertyVerdict.HOLDS)).number());
  }
}
