package org.juncta.mesh.gmsh.child;

/** Ends the child with one of the statuses of {@link Protocol}. */
final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int status;

  Failure(int status, String message) {
    super(message);
    this.status = status;
  }
}
