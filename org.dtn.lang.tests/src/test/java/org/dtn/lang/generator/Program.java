package org.dtn.lang.generator;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Another tool, which a test runs if it is on the PATH. */
record Program(Path path) {
  /** The exit code, and both streams. */
  record Result(int code, String output) {}

  /** Skips the test, and says so, if the program is absent. */
  static Program orSkip(String name) {
    Optional<Path> path =
        Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .map(directory -> Path.of(directory, name))
            .filter(Files::isExecutable)
            .findFirst();
    String notice = "Skipping the checks against " + name + ": it is not on PATH.";
    if (path.isEmpty()) {
      System.out.println(notice);
    }
    assumeTrue(path.isPresent(), notice);
    return new Program(path.get());
  }

  /** Runs the program on a file with this text. Empty if the time runs out. */
  Optional<Result> run(Path file, String text, Duration limit, String... options)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(path.toString()));
    command.addAll(List.of(options));
    command.add(Files.writeString(file, text).toString());
    Path output = file.resolveSibling("output");
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    if (!process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
      process.destroyForcibly().waitFor();
      return Optional.empty();
    }
    return Optional.of(new Result(process.exitValue(), Files.readString(output)));
  }
}
