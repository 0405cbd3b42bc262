package org.juncta.sweep;

import java.util.List;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.background.Background;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;

/**
 * The materials' values over a band. They are known at every frequency without a solve, so a fit
 * that does not follow them is known to have missed something.
 */
final class Constants {
  /** The largest size of each value, and then of its imaginary part, which absorption follows. */
  private final double[] scales;

  Constants(List<Scene> band) {
    scales = new double[2 * of(band.get(0)).size()];
    for (Scene scene : band) {
      List<Complex> values = of(scene);
      for (int i = 0; i < scales.length; i++) {
        scales[i] =
            Math.max(
                scales[i], i % 2 == 0 ? values.get(i / 2).abs() : Math.abs(values.get(i / 2).im()));
      }
    }
  }

  static List<Complex> of(Scene scene) {
    Stream<Medium> layers =
        Background.of(scene).layers().stream().flatMap(layer -> layer.medium().stream());
    return Stream.concat(
            Stream.concat(scene.media().stream(), layers)
                .flatMap(medium -> Stream.of(medium.epsilon(), medium.mu())),
            scene.impedances().stream())
        .toList();
  }

  /** Each entry is at most 1. */
  ComplexMatrix vector(Scene scene) {
    List<Complex> values = of(scene);
    ComplexMatrix vector = new ComplexMatrix(scales.length, 1);
    for (int i = 0; i < scales.length; i++) {
      Complex value = i % 2 == 0 ? values.get(i / 2) : Complex.real(values.get(i / 2).im());
      vector.set(i, 0, scales[i] > 0 ? value.times(1 / scales[i]) : Complex.ZERO);
    }
    return vector;
  }
}
