package org.dtn.cli.conformance;

import static org.dtn.cli.Invocation.dtn;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dtn.analysis.model.Property;
import org.dtn.cli.Invocation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConformanceTest {
  private static final String MODELS = "org.dtn.cli.conformance.KnownModel#all";

  @ParameterizedTest
  @MethodSource(MODELS)
  void everyExpectationIsOfKnownKind(KnownModel model) throws IOException {
    assertFalse(model.expectations().isEmpty());
    for (List<String> line : model.expectations()) {
      assertTrue(Set.of("earliest", "property", "cutoff").contains(line.get(0)), line.toString());
    }
  }

  @ParameterizedTest
  @MethodSource(MODELS)
  void earliestTimes(KnownModel model) throws IOException {
    JsonObject locations =
        dtn("minreach", "--json", model.file()).at("locations").getAsJsonObject();
    for (List<String> line : model.expectations("earliest")) {
      JsonObject found = locations.getAsJsonObject(line.get(1));
      String relation = found.get("strict").getAsBoolean() ? "> " : ">= ";
      String time = found.get("time").isJsonNull() ? "never" : relation + found.get("time");
      String doubt = found.get("exact").getAsBoolean() ? "" : " (inexact)";
      assertEquals(
          String.join(" ", line), "earliest " + line.get(1) + " " + time + doubt, model.toString());
    }
  }

  @ParameterizedTest
  @MethodSource(MODELS)
  void verdictsAndTheirRuns(KnownModel model) throws IOException {
    Invocation result = dtn("check", "--json", model.file());
    Set<String> verdicts = new HashSet<>();
    for (Property property : model.network().properties()) {
      String verdict = result.text("properties", property.name(), "verdict");
      JsonElement run = result.at("properties", property.name(), "run");
      boolean claimsRun = verdict.equals(property.isExistential() ? "holds" : "violated");
      assertEquals(claimsRun, !run.isJsonNull(), property.name());
      if (claimsRun) {
        Evidence.of(model, run).assertDecides(property);
      }
      verdicts.add(verdict);
    }
    for (List<String> line : model.expectations("property")) {
      String verdict = result.text("properties", line.get(1), "verdict");
      assertTrue(
          List.of(line.get(2).split("-or-")).contains(verdict),
          () -> model + ": " + line + ", but " + result.at("properties", line.get(1)));
    }
    result.exits(verdicts.contains("violated") ? 1 : verdicts.contains("unknown") ? 3 : 0);
  }

  @ParameterizedTest
  @MethodSource(MODELS)
  void cutoffAndItsCertificate(KnownModel model) throws IOException {
    Invocation result = dtn("cutoff", "--json", model.file());
    boolean found = !result.at("cutoff").isJsonNull();
    result.exits(found ? 0 : 3);
    for (List<String> line : model.expectations("cutoff")) {
      assertEquals(!line.get(1).equals("none"), found, model + ": " + result.text("reason"));
      assertTrue(!found || result.at("cutoff").getAsInt() <= Integer.parseInt(line.get(1)));
    }
    if (found) {
      assertCertified(model, result);
    }
  }

  private static void assertCertified(KnownModel model, Invocation cutoff) throws IOException {
    JsonObject earliest = dtn("minreach", "--json", model.file()).at("locations").getAsJsonObject();
    List<String> reachable =
        cutoff.at("guards").getAsJsonObject().keySet().stream()
            .filter(guard -> !earliest.getAsJsonObject(guard).get("time").isJsonNull())
            .toList();
    assertEquals(reachable.isEmpty(), cutoff.at("run").isJsonNull());
    int helpers = reachable.isEmpty() ? 0 : cutoff.at("run", "processes").getAsInt();
    assertEquals(1 + helpers, cutoff.at("cutoff").getAsInt());
    for (String guard : reachable) {
      JsonObject first = earliest.getAsJsonObject(guard);
      Evidence.of(model, cutoff.at("run"))
          .assertFloods(guard, first.get("time").getAsLong(), first.get("strict").getAsBoolean());
    }
  }

  @ParameterizedTest
  @MethodSource(MODELS)
  void everyRunCanBeTold(KnownModel model) {
    for (String command : List.of("check", "cutoff")) {
      Invocation result = dtn(command, "--trace", model.file());
      assertTrue(Set.of(0, 1, 3).contains(result.code()), result.err());
    }
  }
}
