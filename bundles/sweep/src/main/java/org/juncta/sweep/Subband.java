package org.juncta.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.formulation.Convergence;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.api.strategy.Gauge;
import org.juncta.api.strategy.Sweep;

/** A range of wavenumbers that one rational function is to serve. */
final class Subband {
  /** So many fresh solves in a row must agree with the fit that was made without them. */
  private static final int CONFIRMATIONS = 2;

  /** Past this a fit gains little, and the range is halved. */
  private static final int MOST_SNAPSHOTS = 40;

  /** After so many halvings a range is solved throughout. */
  private static final int MOST_HALVINGS = 4;

  private static final double MOST_MAGNIFICATION = 100;
  private static final double NOISE_SHARE = 0.02;

  /** About what is left of the error that the latest snapshot has mended. */
  private static final double LEFT_SHARE = 0.1;

  /** Enough for the fit to follow the materials, and too little to hide the currents' error. */
  private static final double MATERIAL_WEIGHT = 0.5;

  private final Sweep sweep;
  private final double tolerance;
  private final int halvings;
  private final DoubleUnaryOperator place;

  /** In rising order. */
  private final List<Scene> scenes;

  private final List<Double> candidates;
  private final Constants constants;

  private final List<Snapshot> snapshots = new ArrayList<>();
  private RationalFit fit;
  private RationalFit earlier;
  private int confirmations;

  /** The error of the results over that of the vector, at the latest fresh solve. */
  private double magnification = 1;

  /** {@code place} gives the variable of the fit at each wavenumber. */
  Subband(
      Sweep sweep, List<Scene> scenes, DoubleUnaryOperator place, double tolerance, int halvings) {
    this.place = place;
    this.scenes = scenes;
    constants = new Constants(scenes);
    this.sweep = sweep;
    candidates = scenes.stream().map(Scene::wavenumber).toList();
    this.tolerance = tolerance;
    this.halvings = halvings;
    fit = new RationalFit(NOISE_SHARE * tolerance);
    earlier = fit;
  }

  boolean holds(double wavenumber) {
    return wavenumber >= candidates.get(0) && wavenumber <= candidates.get(candidates.size() - 1);
  }

  /** Whether it has given up fitting. */
  boolean isPlain() {
    return halvings > MOST_HALVINGS || !snapshots.stream().allMatch(Snapshot::converged);
  }

  boolean isSolvedAt(double wavenumber) {
    return snapshots.stream().anyMatch(snapshot -> snapshot.wavenumber() == wavenumber);
  }

  /** Where to solve next; nowhere once the fit is confirmed. */
  List<Double> wanted() {
    List<Double> open = candidates.stream().filter(k -> !isSolvedAt(k)).toList();
    if (open.isEmpty() || isPlain()) {
      return List.of();
    }
    List<Double> frame =
        IntStream.of(0, candidates.size() - 1, candidates.size() / 2)
            .mapToObj(candidates::get)
            .distinct()
            .filter(k -> !isSolvedAt(k))
            .toList();
    if (!frame.isEmpty()) {
      return frame;
    }
    double moved = Collections.max(open, Comparator.comparingDouble(this::change));
    boolean isSteady = change(moved) <= tolerance;
    if (confirmations >= CONFIRMATIONS && isSteady) {
      return missedByMaterials();
    }
    return List.of(
        confirmations > 0 && !isSteady
            ? moved
            : Collections.max(
                open, Comparator.comparingDouble(k -> fit.doubt(place.applyAsDouble(k)))));
  }

  private List<Double> missedByMaterials() {
    List<ComplexMatrix> known =
        snapshots.stream().map(snapshot -> constants.vector(snapshot.scene())).toList();
    ToDoubleFunction<Scene> miss =
        scene ->
            RationalFit.combined(fit.factors(place.applyAsDouble(scene.wavenumber())), known)
                .minus(constants.vector(scene))
                .norm();
    Scene worst = Collections.max(scenes, Comparator.comparingDouble(miss));
    return miss.applyAsDouble(worst) > tolerance ? List.of(worst.wavenumber()) : List.of();
  }

  private ComplexMatrix vector(Snapshot snapshot) {
    ComplexMatrix own = constants.vector(snapshot.scene());
    return ComplexMatrix.stacked(
        snapshot.vector(snapshots.get(0)),
        own.times(Complex.real(MATERIAL_WEIGHT / Math.sqrt(own.rows()))));
  }

  /** What the latest snapshot has changed the results by, which bounds what is left. */
  private double change(double wavenumber) {
    return magnification * fit.distance(earlier, place.applyAsDouble(wavenumber));
  }

  /** Judges the fit by a fresh solve, and then takes that in. */
  void confirm(Snapshot fresh) {
    if (snapshots.size() >= 3 && fresh.converged()) {
      double ofVector = fit.error(place.applyAsDouble(fresh.wavenumber()), vector(fresh));
      // Results are costly to gauge, and no better than their vector.
      double error = ofVector > tolerance ? ofVector : Math.max(ofVector, errorOfResults(fresh));
      confirmations = error <= tolerance ? confirmations + 1 : 0;
      magnification = ofVector > 0 ? Math.min(MOST_MAGNIFICATION, error / ofVector) : 1;
    }
    add(fresh);
  }

  private double errorOfResults(Snapshot fresh) {
    Step step = stepAt(fresh.scene());
    double error = 0;
    for (int source = 0; source < fresh.gauged().size(); source++) {
      Map<String, double[]> fitted = sweep.gauged(step, source);
      for (Map.Entry<String, double[]> own : fresh.gauged().get(source).entrySet()) {
        error =
            Math.max(
                error,
                Gauge.distance(own.getValue(), fitted.getOrDefault(own.getKey(), own.getValue())));
      }
    }
    return error;
  }

  private void add(Snapshot snapshot) {
    snapshots.add(snapshot);
    earlier = fit;
    fit = fit.with(place.applyAsDouble(snapshot.wavenumber()), vector(snapshot));
  }

  /** Itself, or its halves if the fit has failed. */
  List<Subband> divided() {
    if (snapshots.size() < MOST_SNAPSHOTS || wanted().isEmpty()) {
      return List.of(this);
    }
    int middle = candidates.size() / 2;
    List<Subband> halves = new ArrayList<>();
    for (List<Scene> half :
        List.of(scenes.subList(0, middle), scenes.subList(middle, scenes.size()))) {
      Subband band = new Subband(sweep, half, place, tolerance, halvings + 1);
      snapshots.stream().filter(snapshot -> band.holds(snapshot.wavenumber())).forEach(band::add);
      halves.add(band);
    }
    return halves;
  }

  /** The solved step at a scene, or else the fitted one. */
  Step stepAt(Scene scene) {
    double wavenumber = scene.wavenumber();
    Snapshot nearest =
        Collections.min(
            snapshots, Comparator.comparingDouble(own -> Math.abs(own.wavenumber() - wavenumber)));
    boolean isSolved = nearest.wavenumber() == wavenumber;
    double there = place.applyAsDouble(wavenumber);
    Complex[] factors = fit.factors(there);
    List<IncidentField> fields = sweep.sources(scene);
    List<Solution> solutions = new ArrayList<>();
    List<double[]> absorbed = new ArrayList<>();
    for (int source = 0; source < fields.size(); source++) {
      Solution near = nearest.solutions().get(source);
      Convergence outcome =
          isSolved
              ? near.convergence()
              : new Convergence(
                  true,
                  Math.max(
                      near.convergence().residual(),
                      LEFT_SHARE * Math.min(tolerance, fit.distance(earlier, there))),
                  List.of());
      Solution solution =
          new Solution(
              scene,
              near.spaces(),
              fields.get(source),
              part(source, factors),
              outcome,
              near.error());
      solutions.add(solution);
      absorbed.add(sweep.absorbed(solution, part(fields.size() + source, factors)));
    }
    Step step = sweep.fitted(solutions, absorbed);
    if (!isSolved) {
      IntStream.range(0, fields.size())
          .forEach(source -> step.report(source, Sweep.INTERPOLATED, 1));
    }
    return step;
  }

  private ComplexMatrix part(int number, Complex[] factors) {
    return RationalFit.combined(
        factors, snapshots.stream().map(snapshot -> snapshot.parts().get(number)).toList());
  }
}
