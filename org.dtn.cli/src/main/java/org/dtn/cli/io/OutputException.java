package org.dtn.cli.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;

/** The output cannot be written, so the command has no reason to go on. */
public final class OutputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean closedPipe;

  OutputException(String target, IOException cause) {
    super("cannot write " + target + ": " + FileNames.reason(cause), cause);
    closedPipe = saysClosedPipe(cause);
  }

  /** Whether the reader has merely lost interest, as {@code head} does. */
  public boolean isClosedPipe() {
    return closedPipe;
  }

  /** Java gives only the system's message, in the user's language, so provoke one to compare. */
  private static boolean saysClosedPipe(IOException failure) {
    try {
      Pipe pipe = Pipe.open();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        pipe.source().close();
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException closed) {
      return Objects.equals(closed.getMessage(), failure.getMessage());
    }
  }
}
