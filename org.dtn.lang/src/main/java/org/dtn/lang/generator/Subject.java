package org.dtn.lang.generator;

import java.util.List;
import java.util.OptionalInt;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.result.Summary;

/** What another model checker is given: the summary automaton, or the network of one size. */
public final class Subject {
  private final Network network;
  private final OptionalInt size;
  private final String description;

  private Subject(Network network, OptionalInt size, String description) {
    this.network = network;
    this.size = size;
    this.description = description;
  }

  /** As many copies of the summary as the properties observe. */
  public static Subject summary(Summary summary) {
    Network network = summary.network();
    String description = "The summary automaton of " + network.name() + ". " + summary.guarantee();
    return new Subject(network, OptionalInt.empty(), description);
  }

  /** Exactly this many processes, at least one. */
  public static Subject network(Network network, int processes) {
    if (processes < 1) {
      throw new IllegalArgumentException("a network needs a process, not " + processes);
    }
    String description =
        "The network %s with %s process%s. An answer about it says nothing of other sizes."
            .formatted(network.name(), processes, processes == 1 ? "" : "es");
    return new Subject(network, OptionalInt.of(processes), description);
  }

  /** The automaton that each process runs. */
  public Network network() {
    return network;
  }

  int processesFor(List<Property> properties) {
    return size.orElse(properties.stream().mapToInt(Property::observed).max().orElse(1));
  }

  String description() {
    return description;
  }
}
