package org.dtn.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dtn.lang.Limits;
import picocli.CommandLine.Option;

/** {@code --const}. */
final class ConstantOptions {
  private static final Pattern ASSIGNMENT = Pattern.compile("([^=]+)=\\s*([+-]?[0-9]+)\\s*");

  @Option(
      names = "--const",
      paramLabel = "NAME=VALUE",
      order = 10,
      description = "Give a constant another value. Repeatable.")
  List<String> assignments = new ArrayList<>();

  Map<String, Long> values() {
    Map<String, Long> values = new LinkedHashMap<>();
    for (String assignment : assignments) {
      Matcher parts = ASSIGNMENT.matcher(assignment);
      if (!parts.matches()) {
        throw new UsageException(
            "--const needs a name and a whole number, as in K=4, not '" + assignment + "'");
      }
      BigInteger value = new BigInteger(parts.group(2));
      if (value.abs().compareTo(BigInteger.valueOf(Limits.INTEGER)) > 0) {
        throw new UsageException(
            String.format(
                Locale.ROOT, "--const %s is beyond the limit of ±%,d", assignment, Limits.INTEGER));
      }
      values.put(parts.group(1).strip(), value.longValue());
    }
    return values;
  }
}
