package org.juncta.api;

/** A solve did not converge, and what comes next must not take it for good (exit status 3). */
public final class NotConvergedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public NotConvergedException(String message) {
    super(message);
  }
}
