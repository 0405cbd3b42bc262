package org.juncta.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.api.physics.Scene;

/** Finds where a table's straight pieces meet. No rational function follows a material there. */
final class Kinks {
  private static final int NEIGHBOURS = 3;
  private static final double LEAST_SPIKE = 10;

  /** A kink's bend, over one step, against the tolerance. Its effect builds up over many steps. */
  private static final double HARMLESS = 0.01;

  private Kinks() {}

  /** The number of the first scene after each kink, among scenes of rising wavenumber. */
  static SortedSet<Integer> in(List<Scene> scenes, double tolerance) {
    double[] x = scenes.stream().mapToDouble(Scene::wavenumber).toArray();
    List<List<Complex>> values = scenes.stream().map(Constants::of).toList();
    SortedSet<Integer> cuts = new TreeSet<>();
    for (int which = 0; which < values.get(0).size(); which++) {
      int own = which;
      cuts.addAll(in(x, values.stream().map(all -> all.get(own)).toList(), tolerance));
    }
    return cuts;
  }

  static List<Integer> in(double[] x, List<Complex> values, double tolerance) {
    int n = x.length;
    Complex[] bends = new Complex[n];
    for (int i = 1; i + 1 < n; i++) {
      Complex before = values.get(i).minus(values.get(i - 1)).times(1 / (x[i] - x[i - 1]));
      Complex after = values.get(i + 1).minus(values.get(i)).times(1 / (x[i + 1] - x[i]));
      bends[i] = after.minus(before).times(2 / (x[i + 1] - x[i - 1]));
    }
    double[] spikes = new double[n];
    boolean[] standsOut = new boolean[n];
    for (int i = 1; i + 1 < n; i++) {
      Complex usual =
          new Complex(median(i, n, k -> bends[k].re()), median(i, n, k -> bends[k].im()));
      spikes[i] =
          bends[i].minus(usual).abs()
              * Math.pow((x[i + 1] - x[i - 1]) / 2, 2)
              / values.get(i).abs();
      standsOut[i] =
          bends[i].minus(usual).abs()
              > LEAST_SPIKE * median(i, n, k -> bends[k].minus(bends[Math.max(1, k - 1)]).abs());
    }
    List<Integer> cuts = new ArrayList<>();
    for (int i = NEIGHBOURS + 1; i + NEIGHBOURS + 1 < n; i++) {
      if (standsOut[i]
          && spikes[i] > HARMLESS * tolerance
          && spikes[i] >= spikes[i - 1]
          && spikes[i] > spikes[i + 1]) {
        cuts.add(spikes[i + 1] > spikes[i - 1] ? i + 1 : i);
      }
    }
    return cuts;
  }

  private static double median(int centre, int count, IntToDoubleFunction value) {
    double[] near =
        IntStream.range(
                Math.max(1, centre - NEIGHBOURS), Math.min(count - 1, centre + NEIGHBOURS + 1))
            .mapToDouble(value)
            .sorted()
            .toArray();
    return near[near.length / 2];
  }
}
