package org.juncta.layers.stack;

/** The two kinds of plane wave, each with its tangential E as its amplitude. */
public enum Polarity {
  /** p: E lies in the plane of incidence. */
  TM,
  /** s: H does. */
  TE
}
