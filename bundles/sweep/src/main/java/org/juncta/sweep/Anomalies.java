package org.juncta.sweep;

import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.juncta.api.background.Background;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;

/**
 * The wavenumbers of a sweep at which an order of a lattice opens. Solutions follow the square root
 * of the distance from each, which no rational function of the wavenumber does.
 */
final class Anomalies {
  private final List<Double> wavenumbers;
  private final TreeSet<Double> openings = new TreeSet<>();

  /** The scenes are in rising order. */
  Anomalies(List<Scene> scenes, Function<Scene, List<IncidentField>> sources) {
    wavenumbers = scenes.stream().map(Scene::wavenumber).toList();
    for (int i = 0; i < scenes.size() && scenes.get(i).skeleton().cell().isPresent(); i++) {
      Scene scene = scenes.get(i);
      // The media change with the frequency, so each scene knows only those next to it.
      double from = i == 0 ? 0 : wavenumbers.get(i - 1);
      double to = i == scenes.size() - 1 ? Double.POSITIVE_INFINITY : wavenumbers.get(i);
      sources.apply(scene).stream()
          .flatMap(source -> Background.of(scene).anomalies(scene, source).stream())
          .filter(own -> own > from && own <= to)
          .forEach(openings::add);
    }
  }

  /** The number of the first scene after each. */
  List<Integer> cuts() {
    return IntStream.range(1, wavenumbers.size())
        .filter(i -> !openings.subSet(wavenumbers.get(i - 1), wavenumbers.get(i)).isEmpty())
        .boxed()
        .toList();
  }

  /** A variable in which solutions are smooth, over some scenes that have no cut among them. */
  DoubleUnaryOperator unfolding(int from, int to) {
    Double below = openings.lower(wavenumbers.get(from));
    Double above = openings.ceiling(wavenumbers.get(to - 1));
    return below == null && above == null
        ? wavenumber -> wavenumber
        : wavenumber ->
            (below == null ? 0 : Math.sqrt(wavenumber - below))
                - (above == null ? 0 : Math.sqrt(above - wavenumber));
  }
}
