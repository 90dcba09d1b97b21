package org.dtn.lang.ide.verification;

import org.dtn.analysis.model.Network;

/** Which guarantees a model has, in words. */
public enum ModelKind {
  PLAIN("plain model"),
  EXTENDED("extended model"),
  FIXED_SIZE("fixed size");

  private final String title;

  ModelKind(String title) {
    this.title = title;
  }

  public static ModelKind of(Network network) {
    if (network.hasFixedSize()) {
      return FIXED_SIZE;
    }
    return network.isPlain() ? PLAIN : EXTENDED;
  }

  public String title() {
    return title;
  }

  public static String explain(Network network) {
    return network.name()
        + switch (of(network)) {
          case PLAIN ->
              " is a plain model: one more process can never take a behaviour away. Earliest"
                  + " times and windows speak of all sizes at once, and there may be a cutoff.";
          case EXTENDED ->
              " is an extended model, as it uses "
                  + network.extensionsInWords('\'')
                  + ": one more process may take a behaviour away. A verdict of holds or violated"
                  + " is as certain as ever, but for all sizes it may be unknown, and earliest"
                  + " times may be lower bounds. A chosen number of processes is checked exactly.";
          case FIXED_SIZE ->
              " has a count for every role, so it is one network, which is checked exactly.";
        };
  }
}
