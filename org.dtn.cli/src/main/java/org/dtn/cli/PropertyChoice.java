package org.dtn.cli;

import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;

/** Picks the properties that {@code --property} names. */
final class PropertyChoice {
  private static final int LISTED = 10;

  private PropertyChoice() {}

  /** All of them without names; empty, with an error reported, if a name is unknown. */
  static Optional<List<Property>> of(Job job, Network network, List<String> names) {
    Set<String> wanted = new LinkedHashSet<>();
    names.forEach(name -> wanted.add(normal(name)));
    List<Property> chosen =
        network.properties().stream()
            .filter(property -> wanted.isEmpty() || wanted.contains(normal(property.name())))
            .toList();
    chosen.forEach(property -> wanted.remove(normal(property.name())));
    for (String name : wanted) {
      String message = "There is no property named '" + name + "'. " + known(network);
      job.report(Notice.error("unknown-property", message, network.span()));
    }
    return wanted.isEmpty() ? Optional.of(chosen) : Optional.empty();
  }

  static String normal(String name) {
    return Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
  }

  private static String known(Network network) {
    List<String> names = network.properties().stream().limit(LISTED).map(Property::name).toList();
    String more = network.properties().size() > LISTED ? ", ..." : ".";
    return "The model has " + (names.isEmpty() ? "none." : String.join(", ", names) + more);
  }
}
