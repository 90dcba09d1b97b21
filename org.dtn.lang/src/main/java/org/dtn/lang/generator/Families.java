package org.dtn.lang.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** Recovers the declarations behind a list of expanded names. */
final class Families {
  private Families() {}

  /**
   * A single name, or a family.
   *
   * @param first the position of its first member in the list
   * @param from the index of that member; empty for a single name
   */
  record Family(String name, int first, int size, OptionalLong from) {
    /** Such as {@code x}, or {@code since[0..5]} with {@code binder} after the bracket. */
    String declaration(String binder) {
      return from.isEmpty()
          ? name
          : name + "[" + binder + from.getAsLong() + ".." + (from.getAsLong() + size - 1) + "]";
    }

    List<Integer> members() {
      return IntStream.range(first, first + size).boxed().toList();
    }
  }

  /** The members of a family must stand together, in the order of their indices. */
  static List<Family> of(List<String> names) {
    List<Family> families = new ArrayList<>();
    int first = 0;
    while (first < names.size()) {
      String member = names.get(first);
      String name = nameOf(member);
      int end = first + 1;
      while (end < names.size() && nameOf(names.get(end)).equals(name)) {
        end++;
      }
      OptionalLong from =
          name.equals(member)
              ? OptionalLong.empty()
              : OptionalLong.of(Long.parseLong(member, name.length() + 1, member.length() - 1, 10));
      families.add(new Family(name, first, end - first, from));
      first = end;
    }
    return families;
  }

  static String nameOf(String member) {
    int bracket = member.indexOf('[');
    return bracket < 0 ? member : member.substring(0, bracket);
  }
}
