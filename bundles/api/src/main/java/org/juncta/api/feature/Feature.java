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
}
