package org.juncta.layers.stack;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds every mode of a stack of clear layers. The zeros of a field across the stack count the
 * modes that are slower than it (Sturm), so none is missed however close two lie.
 */
public final class GuidedModes {
  /** A mode this near its cut-off carries nothing. */
  private static final double MARGIN = 1e-10;

  private final Stack stack;
  private final Polarity polarity;
  private final List<Double> found = new ArrayList<>();

  private GuidedModes(Stack stack, Polarity polarity) {
    this.stack = stack;
    this.polarity = polarity;
  }

  /** Their wavenumbers along the layers, in rising order. */
  public static List<Double> of(Stack stack, Polarity polarity) {
    double low =
        IntStream.of(-1, 1)
            .filter(stack::isOpen)
            .mapToDouble(side -> stack.index(stack.outermost(side)).re())
            .max()
            .orElse(MARGIN);
    double high = stack.media().stream().mapToDouble(own -> own.index().re()).max().orElseThrow();
    GuidedModes modes = new GuidedModes(stack, polarity);
    modes.search(low * (1 + MARGIN), modes.slowerThan(low * (1 + MARGIN)), 2 * high, 0);
    return modes.found;
  }

  private void search(double low, int aboveLow, double high, int aboveHigh) {
    double middle = (low + high) / 2;
    if (aboveLow <= aboveHigh) {
      return;
    }
    if (middle > low && middle < high) {
      int above = slowerThan(middle);
      search(low, aboveLow, middle, above);
      search(middle, above, high, aboveHigh);
    } else {
      found.add(middle);
    }
  }

  /** The field is the one along v, and its slope is over μ or ε, which makes both continuous. */
  private int slowerThan(double level) {
    boolean vanishes = stack.hasGround(-1) && polarity == Polarity.TE;
    double field = vanishes ? 0 : 1;
    double slope = stack.hasGround(-1) ? 1 - field : Math.sqrt(-square(0, level)) / weight(0);
    int zeros = 0;
    for (int layer = 0; layer < stack.size(); layer++) {
      double thickness = stack.thickness(layer);
      double square = square(layer, level);
      double rate = Math.sqrt(Math.abs(square));
      if (Double.isFinite(thickness) && square > 0) {
        double phase = Math.atan2(field * rate / weight(layer), slope) + rate * thickness;
        zeros += (int) (phase / Math.PI);
        field = Math.sin(phase % Math.PI) * weight(layer) / rate;
        slope = Math.cos(phase % Math.PI);
      } else if (Double.isFinite(thickness)) {
        double reach = rate == 0 ? thickness : Math.tanh(rate * thickness) / rate;
        double next = field + reach * weight(layer) * slope;
        slope = (slope - reach * square / weight(layer) * field) * (next < 0 ? -1 : 1);
        zeros += next < 0 ? 1 : 0;
        field = Math.abs(next);
      }
    }
    int top = stack.size() - 1;
    if (stack.hasGround(1)) {
      return zeros + (polarity == Polarity.TM && slope < 0 ? 1 : 0);
    }
    return zeros + (slope + Math.sqrt(-square(top, level)) / weight(top) * field < 0 ? 1 : 0);
  }

  private double square(int layer, double level) {
    double index = stack.index(layer).re();
    return (index - level) * (index + level);
  }

  private double weight(int layer) {
    return (polarity == Polarity.TE ? stack.medium(layer).mu() : stack.medium(layer).epsilon())
        .re();
  }
}
