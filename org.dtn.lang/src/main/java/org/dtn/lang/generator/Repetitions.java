package org.dtn.lang.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds what lines of text have in common when only their integers differ. */
final class Repetitions {
  private static final int SHORTEST_LOOP = 4;
  private static final Pattern INTEGER = Pattern.compile("(?<=[\\[ ])-?[0-9]+");

  private Repetitions() {}

  /** The text around the integers of a line, and the integers. */
  private static final class Line {
    final String text;
    final List<String> shape;
    final long[] integers;

    Line(String text) {
      this.text = text;
      shape = List.of(INTEGER.split(text, -1));
      integers =
          INTEGER.matcher(text).results().mapToLong(each -> Long.parseLong(each.group())).toArray();
    }
  }

  /** One text in terms of an index, which gives each of the lines as it counts up from a value. */
  static Optional<String> generalize(List<String> lines, String index, long from) {
    List<Line> parsed = lines.stream().map(Line::new).toList();
    if (parsed.stream().anyMatch(line -> !line.shape.equals(parsed.get(0).shape))) {
      return Optional.empty();
    }
    return common(parsed, index, from);
  }

  /** The statements, with {@code for} loops in place of stretches whose integers count evenly. */
  static List<String> fold(List<String> statements, String index) {
    List<Line> lines = statements.stream().map(Line::new).toList();
    List<String> folded = new ArrayList<>();
    int first = 0;
    while (first < lines.size()) {
      int end = first + 1;
      while (end < lines.size() && continues(lines, first, end)) {
        end++;
      }
      Optional<String> loop = loop(lines.subList(first, end), index);
      folded.add(loop.orElse(lines.get(first).text));
      first = loop.isPresent() ? end : first + 1;
    }
    return folded;
  }

  private static boolean continues(List<Line> lines, int first, int next) {
    if (!lines.get(next).shape.equals(lines.get(first).shape)) {
      return false;
    }
    long[] start = lines.get(first).integers;
    long[] second = lines.get(first + 1).integers;
    long[] actual = lines.get(next).integers;
    return IntStream.range(0, start.length)
        .allMatch(
            slot -> actual[slot] == start[slot] + (next - first) * (second[slot] - start[slot]));
  }

  private static Optional<String> loop(List<Line> rounds, String index) {
    if (rounds.size() < SHORTEST_LOOP) {
      return Optional.empty();
    }
    long[] start = rounds.get(0).integers;
    long from =
        IntStream.range(0, start.length)
            .filter(slot -> rounds.get(1).integers[slot] == start[slot] + 1)
            .mapToLong(slot -> start[slot])
            .findFirst()
            .orElse(0);
    String head = "for " + index + " in " + from + ".." + (from + rounds.size() - 1);
    return common(rounds, index, from).map(body -> head + " { " + body + " }");
  }

  private static Optional<String> common(List<Line> lines, String index, long from) {
    List<String> shape = lines.get(0).shape;
    StringBuilder text = new StringBuilder(shape.get(0));
    for (int part = 1; part < shape.size(); part++) {
      int slot = part - 1;
      long[] values = lines.stream().mapToLong(line -> line.integers[slot]).toArray();
      Optional<String> expression =
          Progression.linear(values, index, from)
              .or(() -> Progression.stepwise(values, index, from));
      if (expression.isEmpty()) {
        return Optional.empty();
      }
      text.append(expression.get()).append(shape.get(part));
    }
    return Optional.of(text.toString());
  }
}
