package org.juncta.mesh.gmsh.child;

import com.sun.jna.Callback;

/** Gmsh's mesh size callback, without its last argument, the caller's own data. */
public interface SizeCallback extends Callback {
  /** The size at a point of an entity. Gmsh 4.8 passes no {@code otherwise}. */
  double invoke(int dimension, int tag, double x, double y, double z, double otherwise);
}
