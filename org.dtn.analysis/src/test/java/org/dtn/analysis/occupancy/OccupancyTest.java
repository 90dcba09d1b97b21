package org.dtn.analysis.occupancy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtn.analysis.Analysis;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.budget.Meter;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.oracle.RandomModels;
import org.dtn.analysis.oracle.RegionOracle;
import org.dtn.analysis.result.Earliest;
import org.dtn.analysis.result.PerLocation;
import org.dtn.analysis.time.Stretch;
import org.dtn.analysis.time.TimeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class OccupancyTest {
  private static final int LAST_TIME = 40;

  static Stream<Arguments> models() {
    return RandomModels.seeds(60);
  }

  @ParameterizedTest
  @MethodSource("models")
  void windowsAgreeWithRegionsSlotBySlot(int seed, RandomModels.Family family) {
    Network network = RandomModels.of(seed, family);
    List<Set<Integer>> expected = RegionOracle.occupied(network, LAST_TIME);
    WindowSearch search = new Occupancy(network).windows(false, Meter.of(Budget.unlimited()));
    assertTrue(search.isFinished());
    for (int location = 0; location < network.locations().size(); location++) {
      TimeSet times = search.times(location);
      for (int slot = 0; slot < expected.size(); slot++) {
        boolean member = times.reaching(slot).map(Stretch::from).orElse(Stretch.ENDLESS) <= slot;
        assertEquals(
            expected.get(slot).contains(location), member, "q" + location + " in slot " + slot);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void earliestTimesAgreeWithRegions(int seed, RandomModels.Family family) {
    Network network = RandomModels.of(seed, family);
    List<Set<Integer>> expected = RegionOracle.occupied(network, LAST_TIME);
    PerLocation<Earliest> earliest = Analysis.of(network).earliest(Budget.unlimited());
    for (int index = 0; index < network.locations().size(); index++) {
      int location = index;
      OptionalInt slot =
          IntStream.range(0, expected.size())
              .filter(each -> expected.get(each).contains(location))
              .findFirst();
      String time =
          slot.isEmpty()
              ? "never"
              : (slot.getAsInt() % 2 == 0 ? ">= " : "> ") + slot.getAsInt() / 2;
      assertEquals(time, earliest.get(location).toString(), "q" + location);
      assertTrue(earliest.get(location).exact() || family == RandomModels.Family.STOPPING);
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void theSummaryAloneDoesWhatAnyNetworkDoes(int seed, RandomModels.Family family) {
    Network network = RandomModels.of(seed, family);
    Network summary = Analysis.of(network).summary(Budget.unlimited()).network();
    assertTrue(summary.guardLocations().isEmpty());
    WindowSearch original = new Occupancy(network).windows(false, Meter.of(Budget.unlimited()));
    WindowSearch alone = new Occupancy(summary).windows(false, Meter.of(Budget.unlimited()));
    for (int location = 0; location < network.locations().size(); location++) {
      assertEquals(original.times(location), alone.times(location), "q" + location);
    }
  }
}
