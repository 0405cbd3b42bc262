package org.juncta.algebra;

/** The one place where a wrong composition is caught. */
final class Sizes {
  private Sizes() {}

  static void requireEqual(String what, int expected, int actual) {
    if (expected != actual) {
      throw new IllegalArgumentException(what + ": expected " + expected + " but got " + actual);
    }
  }
}
