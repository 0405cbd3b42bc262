package org.juncta.it.physics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import org.juncta.algebra.Complex;
import org.juncta.geometry.Vector3;
import org.juncta.it.physics.Mie.Layer;

/**
 * A random sphere of radius 1 m: plain, coated, or split into two domains of one material. Source 0
 * is a plane wave, and source 1 a dipole outside it or in a lossless core.
 *
 * @param layers with the radii of the mesh's volumes
 */
record SphereCase(
    String shape,
    Body body,
    List<Layer> layers,
    double wavenumber,
    Vector3 position,
    Vector3 moment) {

  static SphereCase drawn(long seed) {
    Random random = new Random(seed * 0x9e3779b97f4a7c15L);
    String shape = List.of("plain", "coated", "split").get((int) (seed % 3));
    Complex outer = epsilon(random);
    Complex core = shape.equals("coated") ? epsilon(random) : outer;
    double largest = 6 / Math.sqrt(Math.max(1, Math.max(outer.abs(), core.abs())));
    double least = random.nextBoolean() ? 1e-3 : largest / 10;
    double wavenumber = least * Math.pow(largest / least, random.nextDouble());
    int parts = 4 + random.nextInt(3) + (wavenumber > largest / 2 ? 2 : 0);
    int half = (parts + 3) / 2;
    Body body =
        shape.equals("split")
            ? Body.ball(2 * half, 1, (i, j, k) -> Math.min(i, j) < half ? 1 : 2)
            : Body.geodesic(parts, 1);
    List<Layer> layers = new ArrayList<>(List.of(new Layer(body.equivalentRadius(), outer)));
    if (shape.equals("coated")) {
      Body inner = Body.geodesic(parts - 1, 0.5 + 0.35 * random.nextDouble());
      layers.add(0, new Layer(inner.equivalentRadius(), core));
      body = body.with(inner, 1, 2);
    }
    boolean inside = core.im() == 0 && core.re() > 0 && !shape.equals("split");
    double distance =
        inside
            ? layers.get(0).radius() * (0.05 + 0.5 * random.nextDouble())
            : 1.3 + 1.7 * random.nextDouble();
    return new SphereCase(
        shape, body, layers, wavenumber, direction(random).times(distance), direction(random));
  }

  /** A third lie near the plasmons and the vacuum, where spheres are hardest. */
  private static Complex epsilon(Random random) {
    double real =
        switch (random.nextInt(3)) {
          case 0 -> 200 * random.nextDouble() - 100;
          case 1 -> Math.pow(100, random.nextDouble()) * (random.nextInt(3) == 0 ? -1 : 1);
          default -> 9 * random.nextDouble() - 5;
        };
    double tangent =
        switch (random.nextInt(4)) {
          case 0 -> 0;
          case 1 -> Math.pow(10, -3 - 6 * random.nextDouble());
          default -> Math.pow(10, 0.5 - 3.5 * random.nextDouble());
        };
    return new Complex(real, tangent == 0 ? 0 : -Math.abs(real) * tangent);
  }

  String yaml() {
    return """
        wavenumber: %s
        materials: {1: {epsilon: %s}%s}
        sources:
          - plane-wave: {direction: [1, 2, 2], polarisation: [2, 1, -2]}
          - dipole: {position: %s, moment: %s}
        outputs: {rcs: false, currents: false}
        """
        .formatted(
            wavenumber,
            text(layers.get(layers.size() - 1).epsilon()),
            shape.equals("plain") ? "" : ", 2: {epsilon: " + text(layers.get(0).epsilon()) + "}",
            text(position),
            text(moment));
  }

  /** The series' figures for a source, by their keys, with all radii times {@code scale}. */
  Map<String, Double> series(int source, double scale) {
    List<Layer> scaled =
        layers.stream().map(layer -> new Layer(layer.radius() * scale, layer.epsilon())).toList();
    Map<String, Double> figures = new LinkedHashMap<>();
    if (source == 0) {
      Mie mie = new Mie(wavenumber, scaled.toArray(Layer[]::new));
      boolean isLossless = layers.stream().allMatch(layer -> layer.epsilon().im() == 0);
      figures.put("scattering_m2", mie.scattering());
      figures.put("extinction_m2", isLossless ? mie.scattering() : mie.extinction());
      if (!isLossless) {
        figures.put("absorption_m2", mie.absorption());
      }
    } else {
      double radialShare = Math.pow(position.unit().dot(moment), 2);
      DipoleSeries rates = DipoleSeries.of(wavenumber, scaled, position.length(), radialShare);
      figures.put("decay_enhancement", rates.total());
      if (!Double.isNaN(rates.radiative())) {
        figures.put("radiative_enhancement", rates.radiative());
      }
    }
    return figures;
  }

  /** The largest relative distance from the series of a source's figures that are chosen by key. */
  double error(int source, Map<String, Double> figures, Predicate<String> keys) {
    return series(source, 1).entrySet().stream()
        .filter(exact -> keys.test(exact.getKey()))
        .mapToDouble(exact -> Math.abs(figures.get(exact.getKey()) / exact.getValue() - 1))
        .max()
        .orElse(0);
  }

  static Vector3 direction(Random random) {
    return new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
  }

  static String text(Complex value) {
    return "'" + value.re() + (value.im() < 0 ? "-" : "+") + Math.abs(value.im()) + "i'";
  }

  static String text(Vector3 vector) {
    return List.of(vector.x(), vector.y(), vector.z()).toString();
  }
}
