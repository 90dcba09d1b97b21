package org.dtn.lang.ide;

import com.google.common.base.Throwables;
import java.util.Optional;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes what LSP4J has to complain of, such as a malformed message, as one line of standard error.
 */
final class ProtocolLog extends Handler {
  // A logger that nobody holds on to loses its settings.
  private static final Logger LSP4J = Logger.getLogger("org.eclipse.lsp4j");

  private ProtocolLog() {}

  static synchronized void install() {
    if (LSP4J.getUseParentHandlers()) {
      LSP4J.setUseParentHandlers(false);
      LSP4J.setLevel(Level.WARNING);
      LSP4J.addHandler(new ProtocolLog());
    }
  }

  @Override
  public void publish(LogRecord entry) {
    String cause =
        Optional.ofNullable(entry.getThrown())
            .map(Throwables::getRootCause)
            .map(
                root ->
                    " ("
                        + root
                        + Stream.of(root.getStackTrace())
                            .limit(1)
                            .map(frame -> " in " + frame)
                            .collect(Collectors.joining())
                        + ")")
            .orElse("");
    System.err.println(("dtn: " + entry.getMessage() + cause).replaceAll("\\s+", " "));
  }

  @Override
  public void flush() {
    System.err.flush();
  }

  @Override
  public void close() {}
}
