package org.dtn.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.dtn.analysis.Analysis;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.model.Location;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.result.Deadline;
import org.dtn.analysis.result.Earliest;
import org.dtn.analysis.result.PerLocation;
import org.dtn.analysis.result.PropertyResult;
import org.dtn.analysis.result.PropertyVerdict;
import org.dtn.analysis.result.Windows;
import org.dtn.lang.ModelLoader;
import org.dtn.lang.formatting.Formatter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the stories in the headers of the examples true. */
class ExamplesTest {
  private static final Path FOLDER = Path.of("../examples");

  /** All other properties hold. */
  private static final Map<String, Set<String>> VIOLATED =
      Map.of(
          "gossip-persistent.dtn",
          Set.of("ticksOn"),
          "fischer.dtn",
          Set.of("fair"),
          "level-crossing.dtn",
          Set.of("reopens"),
          "watchdog-relay.dtn",
          Set.of("stopsInTime", "stopsAtAll"));

  static List<String> examples() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".dtn"))
          .sorted()
          .toList();
    }
  }

  private static Analysis analyse(String file) throws IOException {
    return analyse(file, Map.of());
  }

  private static Analysis analyse(String file, Map<String, Long> constants) throws IOException {
    return Analysis.of(
        ModelLoader.load(Files.readString(FOLDER.resolve(file)), constants)
            .network()
            .orElseThrow());
  }

  private static Property property(Analysis analysis, String name) {
    return analysis.network().properties().stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static PropertyVerdict verdict(Analysis analysis, String name, int processes) {
    return analysis.check(property(analysis, name), processes, Budget.unlimited()).verdict();
  }

  private static int location(Analysis analysis, String name) {
    return analysis.network().locations().stream().map(Location::name).toList().indexOf(name);
  }

  @ParameterizedTest
  @MethodSource("examples")
  void getsTheVerdictsThatItAnnounces(String file) throws IOException {
    Analysis analysis = analyse(file);
    assertFalse(analysis.network().properties().isEmpty());
    for (Property property : analysis.network().properties()) {
      boolean violated = VIOLATED.getOrDefault(file, Set.of()).contains(property.name());
      PropertyResult result = analysis.check(property, Budget.unlimited());
      assertEquals(
          violated ? PropertyVerdict.VIOLATED : PropertyVerdict.HOLDS,
          result.verdict(),
          property.name() + ": " + result.reason());
    }
    assertEquals(List.of(), analysis.findings(Budget.unlimited()));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void isFormattedAndListed(String file) throws IOException {
    String text = Files.readString(FOLDER.resolve(file));
    assertEquals(Optional.of(text), Formatter.format(text));
    assertTrue(Files.readString(FOLDER.resolve("README.md")).contains("(" + file + ")"));
  }

  @ParameterizedTest
  @CsvSource({
    "gossip.dtn, 7",
    "gossip-persistent.dtn, 4",
    "five-locations.dtn, 4",
    "star.dtn, 5",
    "outpost-plan.dtn, 4"
  })
  void hasItsCutoff(String file, int cutoff) throws IOException {
    assertEquals(OptionalInt.of(cutoff), analyse(file).cutoff(1, Budget.unlimited()).size());
  }

  @ParameterizedTest
  @CsvSource({
    "five-locations.dtn, q1, 4",
    "five-locations.dtn, q3, 6",
    "outpost-plan.dtn, habitat, 16",
    "duty-cycle.dtn, listening, 9",
    "duty-cycle.dtn, awake, 6",
    "duty-cycle.dtn, reported, 20",
    "enzyme-cascade.dtn, active[3], 6"
  })
  void reachesALocationWhenItSays(String file, String location, long time) throws IOException {
    Analysis analysis = analyse(file);
    assertEquals(
        new Earliest(OptionalLong.of(time), false, true),
        analysis.earliest(Budget.unlimited()).get(location(analysis, location)));
  }

  @ParameterizedTest
  @CsvSource({
    "heartbeat.dtn, complete, 401",
    "heartbeat.dtn, agree, 300",
    "level-crossing.dtn, closes, 20000",
    "low-power-listening.dtn, latency, 1275",
    "trickle.dtn, spreads, 100"
  })
  void hasItsLeastDeadline(String file, String name, long deadline) throws IOException {
    Analysis analysis = analyse(file);
    assertEquals(
        Optional.of(new Deadline(OptionalLong.of(deadline), deadline)),
        analysis.check(property(analysis, name), Budget.unlimited()).deadline());
  }

  @ParameterizedTest
  @CsvSource({
    "fischer.dtn, exclusive, WAIT, 1000",
    "lease.dtn, exclusive, MARGIN, 0",
    "heartbeat.dtn, accurate, TIMEOUT, 400",
    "low-power-listening.dtn, delivers, GAP, 25",
    "ftsp.dtn, staysRoot, SILENCE, 2",
    "ble-discovery.dtn, discovers, WINDOW, 100000"
  })
  void breaksWithTheConstantThatItsStoryNames(String file, String name, String constant, long value)
      throws IOException {
    Analysis analysis = analyse(file, Map.of(constant, value));
    assertEquals(
        PropertyVerdict.VIOLATED,
        analysis.check(property(analysis, name), Budget.unlimited()).verdict());
  }

  @Test
  void theStarNeedsOneProcessMoreThanItHasArms() throws IOException {
    assertEquals(PropertyVerdict.VIOLATED, verdict(analyse("star.dtn"), "finishes", 4));
    assertEquals(PropertyVerdict.HOLDS, verdict(analyse("star.dtn"), "finishes", 5));
  }

  @Test
  void aFasterSensorReportsAtTheFirstWindow() throws IOException {
    Analysis analysis = analyse("duty-cycle.dtn", Map.of("SENSOR", 5L));
    assertEquals(
        ">= 9",
        analysis.earliest(Budget.unlimited()).get(location(analysis, "reported")).toString());
  }

  @Test
  void theEchoNeedsTwoRelaysBesideTheControllerAndTheMotor() throws IOException {
    assertEquals(PropertyVerdict.HOLDS, verdict(analyse("watchdog-relay.dtn"), "stopsInTime", 3));
    assertEquals(
        PropertyVerdict.VIOLATED, verdict(analyse("watchdog-relay.dtn"), "stopsInTime", 4));
  }

  @Test
  void theRepairedHeartbeatDiesOutHopByHop() throws IOException {
    Analysis analysis = analyse("watchdog-relay-fixed.dtn");
    PerLocation<Windows> windows = analysis.windows(Budget.unlimited());
    assertEquals("[0, 6]", windows.get(location(analysis, "repeating[1]")).toString());
    assertEquals("[0, 8]", windows.get(location(analysis, "repeating[2]")).toString());
  }
}
