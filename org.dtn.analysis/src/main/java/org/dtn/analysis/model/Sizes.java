package org.dtn.analysis.model;

import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** One network of a model: the number of processes of each role, by the role's index. */
public record Sizes(List<Integer> byRole) {
  public Sizes {
    byRole = List.copyOf(byRole);
  }

  /** This many processes of each open role, and of each other role its count. */
  public static Sizes uniform(Network network, int each) {
    return new Sizes(
        network.roles().stream().map(role -> role.open() ? each : role.least()).toList());
  }

  /** The one network of a model in which every role has an exact count. */
  public static Optional<Sizes> fixedBy(Network network) {
    return network.hasFixedSize() ? Optional.of(uniform(network, 0)) : Optional.empty();
  }

  public int of(int role) {
    return byRole.get(role);
  }

  public long total() {
    return byRole.stream().mapToLong(Integer::longValue).sum();
  }

  /** Why the model has no such network, if it has none. */
  public Optional<String> conflictWith(Network network) {
    for (int index = 0; index < byRole.size(); index++) {
      Role role = network.roles().get(index);
      if (of(index) < role.least() || (!role.open() && of(index) > role.least())) {
        String count = (role.open() ? "at least " : "exactly ") + processes(role.least());
        return Optional.of(role.name() + " has " + count + ", not " + of(index));
      }
    }
    return total() == 0 ? Optional.of("a network needs at least one process") : Optional.empty();
  }

  /** Whether the network has all the processes that a property speaks of. */
  public boolean covers(Property property) {
    for (int role = 0; role < byRole.size(); role++) {
      if (Collections.frequency(property.roles(), role) > of(role)) {
        return false;
      }
    }
    return total() > 0;
  }

  /** Such as "1 process" or "3 processes". */
  public static String processes(long count) {
    return count + (count == 1 ? " process" : " processes");
  }
}
