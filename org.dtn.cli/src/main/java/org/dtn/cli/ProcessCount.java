package org.dtn.cli;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a number of processes. */
final class ProcessCount implements ITypeConverter<Integer> {
  private static final int MAX = 1_000_000;

  @Override
  public Integer convert(String text) {
    int count = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
    if (count < 1 || count > MAX) {
      throw new TypeConversionException(
          "'" + text + "' is not a number of processes from 1 to " + MAX);
    }
    return count;
  }
}
