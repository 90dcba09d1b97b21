package org.dtn.report.story;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The processes of a run.
 *
 * @param observed how many of them, from the first, a property speaks of
 * @param names of the observed processes; empty if the property gives none
 */
public record Cast(int size, int observed, List<String> names) {

  public Cast {
    names = List.copyOf(names);
  }

  /** The name from the property, or else the number that the process has in a saved run. */
  public String name(int process) {
    return process < names.size() ? names.get(process) : "#" + process;
  }

  /** Such as {@code 3 processes: p and q are observed, #2 helps}. */
  public String introduction() {
    String total = Words.count(size, "process");
    if (observed == 0) {
      return total;
    }
    String watched = group(0, observed) + (observed == 1 ? " is" : " are") + " observed";
    int helpers = size - observed;
    String help =
        helpers == 0 ? "" : ", " + group(observed, size) + (helpers == 1 ? " helps" : " help");
    return total + ": " + watched + help;
  }

  private String group(int from, int to) {
    return group(IntStream.range(from, to).boxed().toList());
  }

  /** Ascending processes, with stretches of numbers shortened to {@code #2..#9}. */
  String group(List<Integer> processes) {
    List<String> parts = new ArrayList<>();
    int first = 0;
    while (first < processes.size()) {
      int last = first;
      while (processes.get(first) >= names.size()
          && last + 1 < processes.size()
          && processes.get(last + 1) == processes.get(last) + 1) {
        last++;
      }
      boolean stretch = last - first >= 2;
      parts.add(name(processes.get(first)) + (stretch ? ".." + name(processes.get(last)) : ""));
      first = stretch ? last + 1 : first + 1;
    }
    return Words.list(parts);
  }
}
