package org.dtn.cli.conformance;

import static org.dtn.cli.Invocation.dtn;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.dtn.cli.Invocation;
import org.junit.jupiter.api.Test;

class BenchmarkModelsTest {
  private static final Path ROOT = Path.of("src/test/resources/benchmarks");

  @Test
  void chainNeedsOneHelperForEachStage() throws IOException {
    KnownModel chain = new KnownModel(ROOT.resolve("chain.dtn"));
    Invocation result = dtn("check", "--json", chain.file()).exits(0);
    assertEquals("1001", result.text("properties", "onTime", "run", "processes"));
    Evidence.of(chain, result.at("properties", "onTime", "run"))
        .assertDecides(chain.network().properties().get(1));
    assertEquals("1001", dtn("cutoff", "--json", chain.file()).exits(0).text("cutoff"));
  }

  @Test
  void sensorTasksAreNeverOverdue() {
    Invocation result = dtn("check", "--json", "--const", "N=4", ROOT.resolve("sensor-tasks.dtn"));
    assertEquals("holds", result.exits(0).text("properties", "neverOverdue", "verdict"));
  }
}
