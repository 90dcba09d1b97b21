package org.dtn.cli.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.UUID;

/** Replaces a file all at once, so that no fault or interrupt leaves half of it. */
public final class AtomicFile {
  private static final int MAX_LINKS = 40;
  private static final Object WRITING = new Object();
  private static boolean stopped;

  private AtomicFile() {}

  /** Waits for a write under way and refuses later ones, which the end of the JVM could cut. */
  public static void stopWriting() {
    synchronized (WRITING) {
      stopped = true;
    }
  }

  /** Fails now, before any long work, where {@link #write} would certainly fail. */
  static void requireWritable(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new IOException("it is a directory");
    }
    if (Files.exists(path) && !Files.isWritable(path)) {
      throw new AccessDeniedException(path.toString());
    }
    if (!isDevice(path)) {
      Path directory = followLinks(path).resolveSibling(".");
      if (!Files.isDirectory(directory)) {
        throw new IOException("its directory does not exist");
      }
      if (!Files.isWritable(directory)) {
        throw new IOException("its directory is not writable");
      }
    }
  }

  /** An existing file keeps its permissions and owner, and symbolic links to it stay links. */
  public static void write(Path path, byte[] content) throws IOException {
    requireWritable(path);
    if (isDevice(path)) {
      Files.write(path, content, StandardOpenOption.APPEND);
      return;
    }
    synchronized (WRITING) {
      if (stopped) {
        throw new IOException("interrupted");
      }
      replace(followLinks(path), content);
    }
  }

  private static void replace(Path file, byte[] content) throws IOException {
    Path temporary = file.resolveSibling(".dtn-" + UUID.randomUUID() + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        copyAttributes(file, temporary);
        ByteBuffer buffer = ByteBuffer.wrap(content);
        while (buffer.hasRemaining()) {
          channel.write(buffer);
        }
        channel.force(false);
      }
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  private static void copyAttributes(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view == null || !Files.exists(from)) {
      return;
    }
    PosixFileAttributes original = Files.readAttributes(from, PosixFileAttributes.class);
    try {
      view.setPermissions(original.permissions());
      view.setGroup(original.group());
      view.setOwner(original.owner());
    } catch (FileSystemException ignored) {
      // Only root may give a file away, and some file systems have no permissions.
    }
  }

  /** Pipes and devices cannot be replaced, and {@code /dev/fd/3} stands for an open stream. */
  private static boolean isDevice(Path path) {
    return Files.exists(path)
        && (!Files.isRegularFile(path)
            || path.startsWith("/dev/fd")
            || path.toString().startsWith("/dev/std"));
  }

  /** Unlike {@code toRealPath}, this also follows a link to a file that does not exist yet. */
  private static Path followLinks(Path path) throws IOException {
    Path target = path;
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw new IOException("its symbolic links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }
}
