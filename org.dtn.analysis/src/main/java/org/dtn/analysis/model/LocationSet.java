package org.dtn.analysis.model;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One location, a whole family, a label or a test of variables, with the name under which the user
 * knows it. Conditions that mention the same family or label should share one instance.
 */
public final class LocationSet {
  private final String name;
  private final int[] members;

  private final Term definition;

  private LocationSet(String name, int[] members, Term definition) {
    this.definition = definition;
    this.name = name;
    this.members = members;
  }

  /** The members are indices into {@link Network#locations()}, in any order. */
  public static LocationSet of(String name, int... members) {
    int[] sorted = members.clone();
    Arrays.sort(sorted);
    int size = 0;
    for (int member : sorted) {
      if (size == 0 || sorted[size - 1] != member) {
        sorted[size++] = member;
      }
    }
    return new LocationSet(
        name, size == sorted.length ? sorted : Arrays.copyOf(sorted, size), null);
  }

  /** The same set, with the condition that it was made from. */
  public LocationSet definedBy(Term term) {
    return new LocationSet(name, members, term);
  }

  Optional<Term> definition() {
    return Optional.ofNullable(definition);
  }

  /** Such as {@code high[0]}, {@code high[*]}, {@code Relay.synced} or {@code hop == 2}. */
  public String name() {
    return name;
  }

  public int size() {
    return members.length;
  }

  /** The members stand in ascending order. */
  public int get(int position) {
    return members[position];
  }

  public boolean contains(int location) {
    return Arrays.binarySearch(members, location) >= 0;
  }

  public boolean hasSameMembers(LocationSet other) {
    return Arrays.equals(members, other.members);
  }

  public IntStream stream() {
    return Arrays.stream(members);
  }

  @Override
  public String toString() {
    return name;
  }
}
