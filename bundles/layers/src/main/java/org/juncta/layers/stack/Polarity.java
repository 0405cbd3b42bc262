package org.juncta.layers.stack;

/** The two kinds of plane wave, each with its tangential E as its amplitude. */
public enum Polarity {
  /** p: E lies in the plane of incidence. */
  TM(0),
  /** s: H does. */
  TE(1);

  /** Its place in an array that has something for each. */
  public final int slot;

  Polarity(int slot) {
    this.slot = slot;
  }
}
