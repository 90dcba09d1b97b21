package org.dtn.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelTest {
  private static final String BEACON =
      """
      network Beacon
      const DELAY = 3
      clock x
      location off, on, synced
      initial off
      off -> on when x >= DELAY
      off -> synced sees on reset x
      property late: A[] synced imply time >= 3
      property joins: E<> synced
      property idles: E[] off
      """;

  @Test
  void verdictsFollowTheConstants() throws InvalidModelException {
    assertEquals(Verdict.HOLDS, Model.parse(BEACON).check("late").verdict());
    assertEquals(Verdict.VIOLATED, Model.parse(BEACON, Map.of("DELAY", 2)).check("late").verdict());
  }

  @Test
  void oneProcessHasNobodyToSee() throws InvalidModelException {
    Model model = Model.parse(BEACON);
    CheckOptions options = CheckOptions.defaults().withTimeout(Duration.ofSeconds(Long.MAX_VALUE));
    assertEquals(Verdict.VIOLATED, model.check("joins", options.withProcesses(1)).verdict());
    assertEquals(Verdict.HOLDS, model.check("joins", options.withProcesses(2)).verdict());
  }

  @Test
  void traceNamesLocationsAndClocks() throws InvalidModelException {
    Model model = Model.parse(BEACON);
    Trace trace = model.check("joins").trace().orElseThrow();
    Trace.Step last = trace.steps().get(trace.steps().size() - 1);
    assertEquals(List.of("off", "off"), trace.initial());
    assertEquals(
        List.of(0, "off", "synced", List.of("x")),
        List.of(last.process(), last.from(), last.to(), last.reset()));
    assertTrue(trace.loop().isEmpty());
    assertTrue(model.check("idles").trace().orElseThrow().loop().isPresent());
    assertTrue(model.check("late").trace().isEmpty());
  }

  @Test
  void errorsCarryTheirPlace() {
    String broken = BEACON.replace("initial off", "initial of");
    Diagnostic error =
        assertThrows(InvalidModelException.class, () -> Model.parse(broken)).diagnostics().get(0);
    assertEquals(List.of(true, 5, 9), List.of(error.isError(), error.line(), error.column()));
  }

  @Test
  void unknownPropertyIsRefused() throws InvalidModelException {
    Model model = Model.parse(BEACON);
    assertThrows(IllegalArgumentException.class, () -> model.check("early"));
  }

  @Test
  void loadsUtf16(@TempDir Path directory) throws IOException, InvalidModelException {
    Path file = Files.writeString(directory.resolve("b.dtn"), BEACON, StandardCharsets.UTF_16);
    assertEquals(List.of("late", "joins", "idles"), Model.load(file).properties());
  }
}
