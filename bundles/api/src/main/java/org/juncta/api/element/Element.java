package org.juncta.api.element;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Shape functions on the triangle u, v ≥ 0, u + v ≤ 1. On a surface x(u, v) with the Jacobian J,
 * each is the current f = (a ∂x/∂u + b ∂x/∂v) / J, with div f = (∂a/∂u + ∂b/∂v) / J.
 */
@ConsumerType
public interface Element {
  /** Shape k has a unit flux through the edge opposite corner k, and none through the others. */
  Element LINEAR =
      new Element() {
        @Override
        public int order() {
          return 1;
        }

        @Override
        public ShapeValue at(int shape, double u, double v) {
          return new ShapeValue(shape == 1 ? u - 1 : u, shape == 2 ? v - 1 : v, 2);
        }
      };

  /** a, b and ∂a/∂u + ∂b/∂v. */
  record ShapeValue(double alongU, double alongV, double divergence) {}

  /** The degree of a and b. */
  int order();

  default int shapes() {
    return order() * (order() + 2);
  }

  ShapeValue at(int shape, double u, double v);
}
