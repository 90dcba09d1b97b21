package org.dtn.lang.generator;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dtn.analysis.Analysis;
import org.dtn.analysis.budget.Budget;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Sizes;
import org.dtn.analysis.result.Earliest;
import org.dtn.analysis.result.PropertyVerdict;
import org.dtn.analysis.result.Summary;
import org.dtn.lang.LoadedModel;
import org.dtn.lang.ModelLoader;

/** Models for the tests of the exports. */
final class Models {
  private static final List<Path> FOLDERS =
      List.of(
          Path.of("../org.dtn.cli/src/test/resources/conformance"),
          Path.of("../org.dtn.cli/src/test/resources/protocols"),
          Path.of("../examples"));

  private Models() {}

  /** The conformance models and the examples, but not those that only test long waits. */
  static List<Path> all() throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path folder : FOLDERS) {
      try (Stream<Path> found = Files.walk(folder)) {
        found
            .filter(
                file -> file.toString().endsWith(".dtn") && !file.getParent().endsWith("realistic"))
            .sorted()
            .forEach(files::add);
      }
    }
    return files;
  }

  static Network load(Path file) throws IOException {
    return load(Files.readString(file));
  }

  static Network load(String text) {
    LoadedModel loaded = ModelLoader.load(text);
    return loaded.network().orElseGet(() -> fail(loaded.diagnostics() + " in\n" + text));
  }

  /** This many processes of each open role, or as many as it must have. */
  static Sizes smallest(Network network, int each) {
    return new Sizes(
        network.roles().stream()
            .map(role -> role.open() ? Math.max(each, role.least()) : role.least())
            .toList());
  }

  static Summary summary(Network network) {
    return Analysis.of(network).summary(Budget.unlimited());
  }

  static List<PropertyVerdict> verdicts(Network network) {
    Analysis analysis = Analysis.of(network);
    return network.properties().stream()
        .map(property -> analysis.check(property, Budget.unlimited()).verdict())
        .toList();
  }

  static List<Earliest> earliest(Network network) {
    return Analysis.of(network).earliest(Budget.unlimited()).values();
  }

  static List<String> locationNames(Network network) {
    return network.declaredLocations().stream().map(network::nameOf).toList();
  }
}
