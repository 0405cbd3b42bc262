package org.juncta.it.physics;

import java.util.Comparator;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;
import org.juncta.it.physics.Mie.Layer;

/** A random sphere of radius 1 m, on the peak or a flank of one of its first resonances. */
record ResonantSphere(Complex epsilon, double wavenumber, int parts) {
  /** Even seeds give a mode of a high index, and odd ones a plasmon. */
  static ResonantSphere drawn(long seed) {
    Random random = new Random(seed * 0x9e3779b97f4a7c15L);
    boolean isPlasmon = seed % 2 == 1;
    int degree = 1 + random.nextInt(2);
    boolean isElectric = isPlasmon || (degree == 1 && random.nextBoolean());
    double real =
        isPlasmon
            ? -(degree + 1.0) / degree - (0.05 + random.nextDouble()) / (degree * degree)
            : 8 * Math.pow(5, random.nextDouble());
    double tangent =
        seed % 6 == 4 ? 0 : Math.pow(10, (isPlasmon ? -1 : -2) - 1.5 * random.nextDouble());
    Complex epsilon = new Complex(real, -Math.abs(real) * tangent);
    double most = isPlasmon ? 1.3 : 5 / Math.sqrt(real);
    Comparator<Double> byStrength =
        Comparator.comparingDouble(k -> strength(k, epsilon, degree, isElectric));
    double wavenumber =
        DoubleStream.iterate(most / 20, k -> k < most, k -> 1.002 * k)
            .boxed()
            .max(byStrength)
            .orElseThrow();
    double level =
        (0.3 + 0.7 * random.nextDouble()) * strength(wavenumber, epsilon, degree, isElectric);
    double step = random.nextBoolean() ? 1.0005 : 1 / 1.0005;
    for (int i = 0; i < 400 && strength(wavenumber, epsilon, degree, isElectric) > level; i++) {
      wavenumber *= step;
    }
    return new ResonantSphere(epsilon, wavenumber, 4 + random.nextInt(4));
  }

  /** What one mode takes from the wave. */
  private static double strength(double k, Complex epsilon, int degree, boolean isElectric) {
    return new Mie(k, new Layer(1, epsilon)).coefficient(degree, isElectric).re();
  }

  String yaml() {
    return "wavenumber: %s\nmaterials: {'*': {epsilon: %s}}\noutputs: {rcs: false, currents: false}"
        .formatted(wavenumber, SphereCase.text(epsilon));
  }

  /** The largest relative distance of a cross section from that of the true sphere. */
  double error(Map<String, Double> figures) {
    return Stream.of("scattering_m2", "extinction_m2", "absorption_m2")
        .limit(epsilon.im() == 0 ? 2 : 3)
        .mapToDouble(key -> error(figures, key))
        .max()
        .orElseThrow();
  }

  double error(Map<String, Double> figures, String key) {
    Mie mie = new Mie(wavenumber, new Layer(1, epsilon));
    Map<String, Double> exact =
        Map.of(
            "scattering_m2",
            mie.scattering(),
            "extinction_m2",
            mie.extinction(),
            "absorption_m2",
            mie.absorption());
    return Math.abs(figures.get(key) / exact.get(key) - 1);
  }
}
