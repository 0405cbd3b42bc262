package org.juncta.layers.stack;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Wavenumbers along the layers around one or more poles, which lie well within its ends. */
public record ModeBand(double from, double to) {
  /** Around rising poles. {@code least} gives the least radius at a wavenumber. */
  public static List<ModeBand> around(List<Double> poles, DoubleUnaryOperator least) {
    List<ModeBand> cores = new ArrayList<>();
    for (double pole : poles) {
      ModeBand core = new ModeBand(pole, pole);
      while (!cores.isEmpty()
          && cores.get(cores.size() - 1).widened(least, 2).to > core.widened(least, 2).from) {
        core = new ModeBand(cores.remove(cores.size() - 1).from, pole);
      }
      cores.add(core);
    }
    return cores.stream().map(core -> core.widened(least, 1)).toList();
  }

  private ModeBand widened(DoubleUnaryOperator least, double factor) {
    double radius = factor * Math.max(least.applyAsDouble(centre()), to - from);
    return new ModeBand(centre() - radius, centre() + radius);
  }

  public double centre() {
    return (from + to) / 2;
  }

  public boolean holds(double level) {
    return level > from && level < to;
  }
}
