package org.dtn.cli.conformance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dtn.analysis.model.Network;
import org.dtn.lang.ModelLoader;

/** A model whose {@code // expect} lines give its answers. */
record KnownModel(Path file) {
  private static final Path ROOT = Path.of("src/test/resources/conformance");
  private static final Pattern EXPECTATION = Pattern.compile("// expect (.*?)( \\(.*)?");

  static List<KnownModel> all() throws IOException {
    try (Stream<Path> files = Files.walk(ROOT)) {
      return files
          .filter(file -> file.toString().endsWith(".dtn"))
          .sorted()
          .map(KnownModel::new)
          .toList();
    }
  }

  /** The words of each line after {@code expect}. */
  List<List<String>> expectations() throws IOException {
    return Files.readAllLines(file).stream()
        .map(line -> EXPECTATION.matcher(line.strip()))
        .filter(Matcher::matches)
        .map(line -> List.of(line.group(1).split(" ")))
        .toList();
  }

  List<List<String>> expectations(String kind) throws IOException {
    return expectations().stream().filter(words -> words.get(0).equals(kind)).toList();
  }

  Network network() throws IOException {
    return ModelLoader.load(Files.readString(file)).network().orElseThrow();
  }

  @Override
  public String toString() {
    return file.getFileName().toString();
  }
}
