package org.dtn.lang.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dtn.analysis.model.Network;
import org.dtn.analysis.model.Property;
import org.dtn.analysis.model.Sizes;
import org.dtn.analysis.result.Basis;
import org.dtn.analysis.result.Summary;

/** What another model checker is given: the summary automaton, or the network of one size. */
public final class Subject {
  private final Network network;
  private final Optional<Sizes> sizes;
  private final String description;
  private final List<String> caveats;

  private Subject(
      Network network, Optional<Sizes> sizes, String description, List<String> caveats) {
    this.network = network;
    this.sizes = sizes;
    this.description = description;
    this.caveats = caveats;
  }

  /** As many copies of the summary as the properties observe. */
  public static Subject summary(Summary summary) {
    Network network = summary.network();
    String description = "The summary automaton of " + network.name() + ". " + summary.guarantee();
    boolean exact = summary.basis() == Basis.PERSISTENT_GUARDS || summary.basis() == Basis.FLOODING;
    List<String> caveats =
        exact
            ? List.of()
            : List.of("This summary may have runs that no network has. " + summary.guarantee());
    return new Subject(network, Optional.empty(), description, caveats);
  }

  /** This many processes of each role without an exact count. */
  public static Subject network(Network network, int processes) {
    return network(network, Sizes.uniform(network, processes));
  }

  /** One of the model's networks. */
  public static Subject network(Network network, Sizes sizes) {
    sizes
        .conflictWith(network)
        .ifPresent(
            why -> {
              throw new IllegalArgumentException(why);
            });
    String size =
        network.hasNamedRoles()
            ? IntStream.range(0, network.roles().size())
                .mapToObj(role -> sizes.of(role) + " " + network.roles().get(role).name())
                .collect(Collectors.joining(", "))
            : Sizes.processes(sizes.total());
    String description =
        "The network %s with %s.%s"
            .formatted(
                network.name(),
                size,
                network.hasFixedSize() ? "" : " An answer about it says nothing of other sizes.");
    return new Subject(network, Optional.of(sizes), description, List.of());
  }

  /** The automata that the processes run. */
  public Network network() {
    return network;
  }

  /** What any export of it loses. */
  public List<String> caveats() {
    return caveats;
  }

  /** A summary gets one process of each role where the properties speak of nobody. */
  Sizes sizesFor(List<Property> properties) {
    if (sizes.isPresent()) {
      return sizes.get();
    }
    List<Integer> byRole = new ArrayList<>();
    for (int role = 0; role < network.roles().size(); role++) {
      int most = network.roles().get(role).least();
      for (Property property : properties) {
        most = Math.max(most, Collections.frequency(property.roles(), role));
      }
      byRole.add(most);
    }
    return new Sizes(Collections.max(byRole) > 0 ? byRole : Collections.nCopies(byRole.size(), 1));
  }

  /** Says what a network lacks for a property that it does not cover. */
  static String shortage(Network network, Sizes sizes, Property property) {
    int role =
        property.roles().stream()
            .filter(each -> Collections.frequency(property.roles(), each) > sizes.of(each))
            .findFirst()
            .orElseThrow();
    int needed = Collections.frequency(property.roles(), role);
    String of = network.hasNamedRoles() ? " of " + network.roles().get(role).name() : "";
    return "observes " + Sizes.processes(needed) + of + ", but the network has " + sizes.of(role);
  }

  String description() {
    return description;
  }

  /** The text repeats the caveats in its description, so they are only notes. */
  Export finish(CharSequence text, List<String> notes) {
    return new Export(text.toString(), Stream.concat(caveats.stream(), notes.stream()).toList());
  }
}
