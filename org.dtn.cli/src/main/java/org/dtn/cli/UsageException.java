package org.dtn.cli;

/** Arguments that make sense one by one, but not together. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UsageException(String message) {
    super(message);
  }
}
