package org.dtn.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Where answers go: to standard output at once, or to a file when the command has finished. */
public final class Output {
  private final Console console;
  private final String name;
  private final Optional<ByteArrayOutputStream> pending;

  private Output(Console console, String name, Optional<ByteArrayOutputStream> pending) {
    this.console = console;
    this.name = name;
    this.pending = pending;
  }

  public static Output standard(Console console) {
    return new Output(console, "to standard output", Optional.empty());
  }

  /** Refuses a file that cannot be written, or that is one of the inputs. */
  public static Output open(Console console, String name, List<String> inputs) {
    if (name.equals(FileNames.STANDARD)) {
      return standard(console);
    }
    try {
      Path path = FileNames.path(name);
      AtomicFile.requireWritable(path);
      if (Files.isRegularFile(path) && inputs.stream().anyMatch(input -> isSame(path, input))) {
        throw new IOException("it is also an input, which would be lost");
      }
    } catch (IOException e) {
      throw new OutputException(name, e);
    }
    return new Output(console, name, Optional.of(new ByteArrayOutputStream()));
  }

  private static boolean isSame(Path path, String input) {
    try {
      return Files.isSameFile(path, FileNames.path(input));
    } catch (IOException unreadable) {
      return false;
    }
  }

  public Style style() {
    return pending.isPresent() ? Style.PLAIN : console.outStyle();
  }

  public void print(String text) {
    write(text.getBytes(UTF_8));
  }

  public void write(byte[] bytes) {
    if (pending.isPresent()) {
      pending.get().writeBytes(bytes);
      return;
    }
    console.progress().clear();
    try {
      console.out().write(bytes);
    } catch (IOException e) {
      throw new OutputException(name, e);
    }
  }

  /** Writes the file. A command that had nothing to say leaves an existing file alone. */
  public void commit() {
    if (pending.isPresent() && pending.get().size() > 0) {
      try {
        AtomicFile.write(FileNames.path(name), pending.get().toByteArray());
      } catch (IOException e) {
        throw new OutputException(name, e);
      }
    }
  }
}
