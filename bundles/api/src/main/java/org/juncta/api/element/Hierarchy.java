package org.juncta.api.element;

import java.util.List;
import org.juncta.algebra.GaussLegendre;
import org.juncta.geometry.Vector3;

/**
 * The elements of order 1 to 3. Each has the shapes of the one before, and then its own: one for
 * each edge, and some inside. Beyond the linear shapes each is a <em>loop</em>, which has no
 * charge, or has no flux through any edge and a charge that is orthogonal to those of lower order.
 * All have about the same norm.
 */
public final class Hierarchy {
  public static final int HIGHEST_ORDER = 3;

  /** In place of the edge of a shape that has none. */
  public static final int INSIDE = -1;

  private static final int BUBBLE = 11;
  private static final List<Element> ELEMENTS =
      List.of(Element.LINEAR, new Nested(2), new Nested(3));
  private static final GaussLegendre FLUX_RULE = new GaussLegendre(HIGHEST_ORDER);

  private Hierarchy() {}

  public static Element element(int order) {
    return ELEMENTS.get(order - 1);
  }

  /** The number of the first shape that an order adds. */
  public static int firstShape(int order) {
    return order * order - 1;
  }

  /** The lowest that has a shape. */
  public static int order(int shape) {
    return (int) Math.sqrt(shape + 1);
  }

  /** The corner opposite the one edge through which a shape has a flux, or {@link #INSIDE}. */
  public static int edge(int shape) {
    int own = shape - firstShape(order(shape));
    return own < 3 ? own : INSIDE;
  }

  public static boolean isLoop(int shape) {
    return shape >= 3 && (edge(shape) != INSIDE || shape == BUBBLE);
  }

  /** A shape's flux from the left to the right of the straight way between two places. */
  public static double flux(int shape, Vector3 from, Vector3 to) {
    Vector3 way = to.minus(from);
    double flux = 0;
    for (int q = 0; q < FLUX_RULE.size(); q++) {
      Vector3 place = from.plus(way.times(FLUX_RULE.point(q)));
      Element.ShapeValue value = element(HIGHEST_ORDER).at(shape, place.x(), place.y());
      flux += FLUX_RULE.weight(q) * (value.alongU() * way.y() - value.alongV() * way.x());
    }
    return flux;
  }

  private record Nested(int order) implements Element {
    @Override
    public ShapeValue at(int shape, double u, double v) {
      double w = 1 - u - v;
      return switch (shape) {
        case 0, 1, 2 -> LINEAR.at(shape, u, v);
        // Around λᵢλⱼ, for the edge from corner i to corner j.
        case 3 -> loop(1.3, v, u);
        case 4 -> loop(1.3, -v, w - v);
        case 5 -> loop(1.3, w - u, -u);
        // λₖ times linear shape k. The three sum to zero, so two combinations span them.
        case 6 -> new ShapeValue(4.33 * w * u, 4.33 * w * v, 4.33 * (3 * w - 1));
        case 7 -> new ShapeValue(2.5 * u * (u - 1 - v), 2.5 * v * (u - v + 1), 7.5 * (u - v));
        // Around λᵢλⱼ (λⱼ − λᵢ).
        case 8 -> loop(2.5, v * (v - 2 * u), u * (2 * v - u));
        case 9 -> loop(2.5, v * (v - 2 * w), w * w - 4 * v * w + v * v);
        case 10 -> loop(2.5, 4 * u * w - u * u - w * w, u * (2 * w - u));
        case BUBBLE -> loop(7, v * (w - u), u * (w - v));
        default -> star(LINEAR.at(shape - 12, u, v), shape == 12 ? w : shape == 13 ? u : v);
      };
    }

    /** The current around the contours of a function with these derivatives. */
    private static ShapeValue loop(double scale, double byU, double byV) {
      return new ShapeValue(scale * byV, -scale * byU, 0);
    }

    private static ShapeValue star(ShapeValue linear, double lambda) {
      double factor = 6 * lambda * (2.5 * lambda - 1);
      return new ShapeValue(
          factor * linear.alongU(), factor * linear.alongV(), 6 * (lambda * (10 * lambda - 8) + 1));
    }
  }
}
