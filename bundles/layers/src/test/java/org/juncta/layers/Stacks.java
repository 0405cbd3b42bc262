package org.juncta.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ScalarDenseKernels;
import org.juncta.api.assembly.RemainderKernels;
import org.juncta.api.background.Layer;
import org.juncta.api.physics.Medium;
import org.juncta.layers.stack.Stack;
import org.juncta.layers.table.LayerTables;

/** Layers for tests. */
public final class Stacks {
  public static final double WAVENUMBER = 2.5;

  private Stacks() {}

  public static Medium epsilon(double re, double im) {
    return new Medium(new Complex(re, im), Complex.ONE);
  }

  /** From the bottom up, where null is a ground. */
  public static List<Layer> layers(double[] tops, @Nullable Medium... media) {
    List<Layer> layers = new ArrayList<>();
    for (int i = 0; i < media.length; i++) {
      layers.add(
          new Layer(
              "layer-" + i,
              Optional.ofNullable(media[i]),
              i < tops.length ? tops[i] : Double.POSITIVE_INFINITY));
    }
    return layers;
  }

  public static LayerTables tables(List<Layer> layers) {
    return new LayerTables(
        new Stack(layers, WAVENUMBER), new ScalarDenseKernels(), RemainderKernels.SCALAR);
  }

  /** Three to five, with a clear one first: dielectrics, metals and magnetic ones. */
  public static List<Layer> random(Random random) {
    Medium[] media = new Medium[3 + random.nextInt(3)];
    double[] tops = new double[media.length - 1];
    for (int i = 0; i < media.length; i++) {
      double value = 1 + 5 * random.nextDouble();
      media[i] =
          switch (i == 0 ? 0 : random.nextInt(4)) {
            case 0 -> epsilon(value, 0);
            case 1 -> epsilon(value, -random.nextDouble());
            case 2 -> epsilon(-2 * value, -0.3);
            default -> new Medium(Complex.real(value), new Complex(2, -0.1));
          };
      if (i < tops.length) {
        tops[i] = (i == 0 ? -0.3 : tops[i - 1]) + 0.02 + 0.3 * random.nextDouble();
      }
    }
    return layers(tops, media);
  }
}
