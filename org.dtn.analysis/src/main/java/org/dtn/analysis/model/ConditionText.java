package org.dtn.analysis.model;

import java.util.List;
import java.util.stream.Collectors;

/** Writes conditions for people, in the syntax of the language. */
public final class ConditionText {
  private final Network network;
  private final List<String> processes;

  private ConditionText(Network network, List<String> processes) {
    this.network = network;
    this.processes = processes;
  }

  /** An invariant, a guard or a {@code sees}. */
  public static String of(Network network, Condition condition) {
    return of(network, List.of(), condition);
  }

  /** A condition of a property with these observed processes. */
  public static String of(Network network, List<String> processes, Condition condition) {
    return new ConditionText(network, processes).write(condition);
  }

  private String write(Condition condition) {
    if (condition instanceof Condition.In in) {
      return prefix(in.process()) + in.locations().name();
    }
    if (condition instanceof Condition.Compare compare) {
      String minus = compare.right().equals(Clock.ZERO) ? "" : " - " + clock(compare.right());
      return clock(compare.left())
          + minus
          + " "
          + compare.relation().symbol()
          + " "
          + compare.value();
    }
    if (condition instanceof Condition.Not not) {
      Condition operand = not.operand();
      return "not " + (operand instanceof Condition.In ? write(operand) : bracketed(operand));
    }
    if (condition instanceof Condition.And and) {
      return and.operands().stream()
          .map(each -> each instanceof Condition.Or ? bracketed(each) : write(each))
          .collect(Collectors.joining(" and "));
    }
    if (condition instanceof Condition.Or or) {
      return or.operands().stream().map(this::write).collect(Collectors.joining(" or "));
    }
    return String.valueOf(((Condition.Constant) condition).value());
  }

  private String bracketed(Condition condition) {
    return "(" + write(condition) + ")";
  }

  private String clock(Clock clock) {
    if (clock.isLocal()) {
      return prefix(clock.process()) + network.clocks().get(clock.index());
    }
    return clock.equals(Clock.TIME) ? "time" : "0";
  }

  private String prefix(int process) {
    return processes.isEmpty() ? "" : processes.get(process) + ".";
  }
}
