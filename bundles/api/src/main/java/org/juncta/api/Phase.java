package org.juncta.api;

/** The kinds of work whose time is reported apart. */
public enum Phase {
  MESH,
  ASSEMBLY,
  REGULARISER,
  SOLVE,
  OUTPUT
}
