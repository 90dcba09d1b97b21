package org.dtn.report.automaton;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Writes the texts of a family's members as one text in terms of the index {@code i}: {@code [1]},
 * {@code [2]} and {@code [0]} for the members 0, 1 and 2 become {@code [(i+1)%3]}.
 */
final class IndexPattern {
  /** Digits that are no part of a name. */
  private static final Pattern NUMBER = Pattern.compile("(?<![\\p{L}\\p{N}_])-?[0-9]{1,18}");

  private IndexPattern() {}

  /** The text without its numbers. Texts of one shape can be generalised together. */
  static String shape(String text) {
    return NUMBER.matcher(text).replaceAll("#");
  }

  /** The index in a name such as {@code high[2]}; 0 without one. */
  static long indexOf(String name) {
    long[] numbers = numbers(name);
    return numbers.length == 0 ? 0 : numbers[numbers.length - 1];
  }

  /** One text for all, which must have one shape. Where no formula fits, a number is a range. */
  static String generalise(List<String> texts, long[] indices) {
    List<long[]> rows = texts.stream().map(IndexPattern::numbers).toList();
    Iterator<String> formulas =
        IntStream.range(0, rows.get(0).length)
            .mapToObj(
                column -> formula(indices, rows.stream().mapToLong(row -> row[column]).toArray()))
            .iterator();
    return NUMBER.matcher(texts.get(0)).replaceAll(number -> formulas.next());
  }

  /** Such as {@code 0..9}, or {@code 4} where all values agree. */
  static String range(long[] values) {
    long least = Arrays.stream(values).min().orElseThrow();
    long most = Arrays.stream(values).max().orElseThrow();
    return least == most ? Long.toString(least) : least + ".." + most;
  }

  /** Such as {@code i in 0..9}, or {@code some i in 0..8} where the indices leave some out. */
  static String domain(long[] indices) {
    long[] distinct = Arrays.stream(indices).distinct().sorted().toArray();
    boolean whole = distinct[distinct.length - 1] - distinct[0] == distinct.length - 1;
    return (whole ? "" : "some ") + "i in " + range(distinct);
  }

  private static long[] numbers(String text) {
    return NUMBER
        .matcher(text)
        .results()
        .mapToLong(match -> Long.parseLong(match.group()))
        .toArray();
  }

  private static String formula(long[] indices, long[] values) {
    if (Arrays.stream(values).allMatch(value -> value == values[0])) {
      return Long.toString(values[0]);
    }
    int last = values.length - 1;
    long run = indices[last] - indices[0];
    long slope = run == 0 ? 0 : (values[last] - values[0]) / run;
    long offset = values[0] - slope * indices[0];
    if (fits(indices, values, index -> slope * index + offset)) {
      return linear(slope, offset);
    }
    long modulus = Arrays.stream(values).max().orElseThrow() + 1;
    if (modulus > 1) {
      long turn = Math.floorMod(values[0] - indices[0], modulus);
      long shift = turn > modulus / 2 ? turn - modulus : turn;
      if (fits(indices, values, index -> Math.floorMod(index + shift, modulus))) {
        return (shift == 0 ? "i" : "(" + linear(1, shift) + ")") + "%" + modulus;
      }
    }
    return "{" + range(values) + "}";
  }

  private static boolean fits(long[] indices, long[] values, LongUnaryOperator formula) {
    return IntStream.range(0, values.length)
        .allMatch(row -> formula.applyAsLong(indices[row]) == values[row]);
  }

  private static String linear(long slope, long offset) {
    String term = slope == 1 ? "i" : slope == -1 ? "-i" : slope + "*i";
    return term + (offset > 0 ? "+" : "") + (offset == 0 ? "" : offset);
  }
}
