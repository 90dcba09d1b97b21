package org.dtn.lang.ide.document;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** What each keyword and operator means, in a sentence or two. */
public final class Glossary {
  private static final String ENTRIES =
      """
      network: Names the model. The file describes one process; the network is any number of copies of it, in the same global time.
      const: Declares an integer constant.
      clock: Declares clocks. Each process has its own; they start at 0 and all advance at the same rate.
      location: Declares locations. With a range, as in a[0..3], it declares a family.
      invariant: Must hold while a process is in the location, so an upper bound forces the process to leave. Nothing else forces an edge.
      initial: Each process starts in any one of these locations, with all clocks at 0.
      label: Names a condition on locations.
      ->: An edge. One process takes it, and no time passes.
      when: The edge may be taken only while this condition on the process's own clocks holds.
      sees: The edge may be taken only while another process is in such a location. A location named here is a guard location.
      reset: Sets these clocks to 0 when the edge is taken.
      for: Repeats its edges for each value of the index.
      in: Gives an index its range.
      ..: A range of integers that includes both ends. It may be empty.
      property: A claim about the observed processes, those in its parentheses or one unnamed. Any number of others run beside them.
      A[]: Always: in networks of every size, every reachable configuration satisfies the condition.
      E<>: Possibly: in a network of some size, some reachable configuration satisfies the condition.
      A<>: Inevitably: in networks of every size, every time-divergent run passes through the condition.
      E[]: Possibly always: in a network of some size, some time-divergent run stays in the condition.
      -->: Leads to: in networks of every size, on every time-divergent run, the left side is met or followed by the right side.
      within: A deadline: no run lets more than this much time pass without the awaited condition.
      time: Global time, which starts at 0 and is never reset.
      imply: True unless the left side is true and the right side is false. It binds most loosely, and groups to the right.
      or ||: True when either side is.
      and &&: True when both sides are. After sees, each side may be met by a different process.
      not !: True when its operand is false. It may not stand after sees.
      true: The condition that always holds.
      false: The condition that never holds.
      < >: A strict comparison of integers, of a clock with an integer, or of a difference of clocks with an integer.
      <= >= ==: A comparison of integers, of a clock with an integer, or of a difference of clocks with an integer.
      !=: Not equal. It may not stand in an invariant.
      +: Adds integers, or an integer to a clock in a comparison.
      -: Subtracts or negates. A comparison may hold one difference of clocks, as in x - y <= 2.
      *: Multiplies integers. As an index it means any member of a family, and every member in reset and initial.
      /: Divides integers and rounds down.
      %: The remainder, with the sign of the divisor, so that (i - 1) % K is a valid index.
      """;

  private static final Map<String, String> MEANINGS = parse();

  private Glossary() {}

  public static Optional<String> meaning(String token) {
    return Optional.ofNullable(MEANINGS.get(token));
  }

  private static Map<String, String> parse() {
    Map<String, String> meanings = new HashMap<>();
    for (String entry : ENTRIES.lines().toList()) {
      String[] parts = entry.split(": ", 2);
      for (String spelling : parts[0].split(" ")) {
        meanings.put(spelling, parts[1]);
      }
    }
    return meanings;
  }
}
