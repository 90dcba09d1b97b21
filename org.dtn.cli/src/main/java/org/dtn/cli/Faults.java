package org.dtn.cli;

import java.io.PrintWriter;
import java.io.StringWriter;

/** What to say when the fault is not the user's. */
final class Faults {
  static final String OUT_OF_MEMORY =
      "Out of memory, so the answer is unknown. Allow more, as with DTN_OPTS=-Xmx8g.";

  private Faults() {}

  static String describe(Throwable fault) {
    return "Internal error: " + fault;
  }

  static String howToReport(Throwable fault) {
    StringWriter text = new StringWriter();
    if (System.getenv("DTN_DEBUG") != null) {
      fault.printStackTrace(new PrintWriter(text));
    }
    return text
        + "This is a bug in dtn. Please report it in the project's issue tracker, with the model,"
        + " 'dtn --version' and the output of this command under DTN_DEBUG=1.\n";
  }
}
