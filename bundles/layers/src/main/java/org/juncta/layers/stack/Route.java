package org.juncta.layers.stack;

/**
 * All waves that set out from a trial point in one direction, and reach a test point in one.
 *
 * @param test the layer in which they arrive, in the direction {@code arrival}
 * @param testPlane the one that they come from last
 * @param trialPlane the one that they meet first
 */
public record Route(
    int test, int arrival, double testPlane, int trial, int departure, double trialPlane) {
  /** The direct wave within a layer, to test points on the plane that ends it in a direction. */
  public static Route direct(Stack stack, int layer, int direction) {
    double plane = stack.plane(layer, direction);
    return new Route(layer, direction, plane, layer, direction, plane);
  }

  /** The way that is left after the last plane. A curved triangle may stray a little past that. */
  public double after(double z) {
    double way = arrival * (z - testPlane);
    return way > 0 ? way : 0;
  }

  /** The way to the first plane. */
  public double before(double z) {
    double way = departure * (trialPlane - z);
    return way > 0 ? way : 0;
  }

  public double between() {
    return Math.abs(testPlane - trialPlane);
  }

  /** Where a trial point seems to lie. */
  public double image(double z) {
    return testPlane - arrival * (departure * (trialPlane - z) + between());
  }
}
