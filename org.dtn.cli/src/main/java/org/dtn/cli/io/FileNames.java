package org.dtn.cli.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Files as the user names them, and why one cannot be used. */
public final class FileNames {
  /** Stands for standard input or standard output. */
  public static final String STANDARD = "-";

  private FileNames() {}

  public static Path path(String name) throws IOException {
    if (name.isEmpty()) {
      throw new IOException("its name is empty");
    }
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new IOException("this system or locale does not allow its name", e);
    }
  }

  public static InputStream open(String name, Console console) throws IOException {
    if (name.equals(STANDARD)) {
      return console.in();
    }
    Path path = path(name);
    if (Files.isDirectory(path)) {
      throw new IOException("it is a directory");
    }
    return Files.newInputStream(path);
  }

  /** The cause in a few words, without the file's name. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    return reason == null || reason.isEmpty()
        ? "input or output failed"
        : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
  }
}
