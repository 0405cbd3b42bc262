package org.juncta.api;

/** The job is past a limit of size or memory (exit status 4). The message says what to change. */
public final class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public LimitException(String message) {
    super(message);
  }
}
