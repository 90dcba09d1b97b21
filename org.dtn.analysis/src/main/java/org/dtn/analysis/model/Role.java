package org.dtn.analysis.model;

import java.util.List;

/**
 * One kind of process. Clocks are numbered within each role, so the same index means another clock
 * in another role.
 *
 * @param name empty for the one role of a file without {@code process} blocks
 * @param least the processes that every network has of it
 * @param open whether a network may have any number beyond those
 * @param clocks names such as {@code x} or {@code since[2]}
 * @param span its name in the source
 */
public record Role(
    String name,
    int least,
    boolean open,
    List<String> clocks,
    List<Variable> variables,
    Span span) {
  public Role {
    clocks = List.copyOf(clocks);
    variables = List.copyOf(variables);
  }

  /** Whether it has {@code count 1}, so that a property names it instead of observing it. */
  public boolean isUnique() {
    return least == 1 && !open;
  }

  /** One of its names as written outside the role. */
  public String qualify(String member) {
    return name.isEmpty() ? member : name + "." + member;
  }

  public Term clockTerm(int index) {
    return Term.name(Term.Kind.CLOCK, index, clocks.get(index));
  }

  public Term variableTerm(int index) {
    Variable variable = variables.get(index);
    return Term.name(
        variable.isBoolean() ? Term.Kind.BOOLEAN : Term.Kind.INTEGER, index, variable.name());
  }
}
