package org.juncta.api.feature;

/**
 * Something in a scene that a provider would get wrong without knowing of it. Any bundle may name
 * one, and each provider that has not said that it takes it is then refused.
 *
 * @param name part of the name of stored work, so it must never change
 * @param refusal a clause that names it, such as "it takes no lattice"
 */
public record Feature(String name, String refusal) {
  public static final Feature CONDUCTORS =
      new Feature("conductors", "it takes neither perfect conductors nor impedances");

  public static final Feature CURVED =
      new Feature("curved", "it takes no curved triangles; solve with mesh.curved: false");

  public static final Feature HIGHER_ORDER =
      new Feature("higher-order", "it takes no currents of order 2 or 3");

  public static final Feature LOADS = new Feature("loads", "it takes neither ports nor loads");

  public static final Feature LAYERS = new Feature("layers", "it takes no layered background");
  public static final Feature LATTICE = new Feature("lattice", "it does not work on a lattice");

  /** Whether it is one of those that {@link AnyElement} stands for. */
  public boolean isOfElements() {
    return equals(CURVED) || equals(HIGHER_ORDER) || equals(LOADS);
  }
}
