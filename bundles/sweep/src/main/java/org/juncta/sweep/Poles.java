package org.juncta.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.Parallel;
import org.juncta.api.physics.Scene;
import org.juncta.api.physics.Superposition;
import org.juncta.api.post.Solution;

/** Finds the poles of solutions, and tells them from those that a fit only makes up. */
final class Poles {
  private static final int MOST_POINTS = 48;
  private static final double NOISE = 2e-5;
  private static final double CLOSE_FIT = 2e-4;

  /**
   * A true pole moves by less than this share of its half width, whichever snapshot is left out.
   * One that stands for a snapshot's noise goes with that snapshot.
   */
  private static final double STEADY = 0.2;

  /** Nearer than this, in half widths, two are one mode that the mesh has split. */
  private static final double ALIKE = 0.5;

  /** No noise makes a pole this strong, so it need only be steady in most fits. */
  private static final double STRONG = 0.3;

  private static final double LEAST_STRENGTH = 5e-3;
  private static final double LEAST_Q = 2;

  /** A pole that is this strong and this sharp is a resonance, even if it is not steady. */
  private static final double PLAIN_STRENGTH = 0.1;

  private static final double PLAIN_Q = 5;

  /**
   * @param wavenumber in the upper half plane, since fields go with exp(+iωt)
   * @param strength its part of the currents, at its own frequency
   * @param mode the currents of the source that excites it most
   */
  record Pole(Complex wavenumber, double strength, Solution nearest, Solution mode) {
    double q() {
      return wavenumber.re() / (2 * wavenumber.im());
    }
  }

  private final ModeFields fields;
  private final List<Pole> found = new ArrayList<>();
  private final List<Double> unsettled = new ArrayList<>();

  /** The snapshots are of distinct and rising wavenumbers. */
  Poles(List<Snapshot> snapshots, ModeFields fields) {
    this.fields = fields;
    search(
        snapshots, snapshots.get(0).wavenumber(), snapshots.get(snapshots.size() - 1).wavenumber());
  }

  List<Pole> found() {
    return found.stream().sorted(Comparator.comparingDouble(pole -> pole.wavenumber.re())).toList();
  }

  /** The wavenumbers near which the snapshots are too few to tell. */
  List<Double> unsettled() {
    return unsettled;
  }

  private void search(List<Snapshot> all, double from, double to) {
    List<Snapshot> chosen = new ArrayList<>();
    List<Snapshot> rest = new ArrayList<>(all);
    RationalFit whole = new RationalFit(NOISE);
    // The last two only confirm the others.
    for (int close = 0; !rest.isEmpty() && close < 2; ) {
      if (chosen.size() == MOST_POINTS) {
        double middle = all.get(all.size() / 2).wavenumber();
        search(all.subList(0, 5 * all.size() / 8), from, Math.min(to, middle));
        search(all.subList(3 * all.size() / 8, all.size()), Math.max(from, middle), to);
        return;
      }
      RationalFit fit = whole;
      List<Double> errors =
          rest.stream()
              .map(
                  own -> chosen.isEmpty() ? 1 : fit.error(own.wavenumber(), own.vector(all.get(0))))
              .toList();
      double worst = Collections.max(errors);
      close = worst < CLOSE_FIT ? close + 1 : 0;
      Snapshot next = rest.remove(errors.indexOf(worst));
      chosen.add(next);
      whole = fit.with(next.wavenumber(), next.vector(all.get(0)));
    }
    judge(whole, chosen, from, to);
  }

  private void judge(RationalFit fit, List<Snapshot> chosen, double from, double to) {
    List<List<Complex>> others = Parallel.map(fit.size(), left -> fit.without(left).poles());
    List<Pole> candidates =
        fit.poles().stream()
            .filter(
                place ->
                    place.re() >= from
                        && place.re() <= to
                        && place.re() >= 2 * LEAST_Q * Math.abs(place.im()))
            .map(place -> pole(place, fit, chosen))
            .filter(
                pole -> pole.strength > LEAST_STRENGTH && fields.isTrue(pole.mode, pole.nearest))
            .sorted(Comparator.comparingDouble(pole -> -pole.strength))
            .toList();
    for (Pole pole : candidates) {
      double width = Math.abs(pole.wavenumber.im());
      if (found.stream()
          .anyMatch(other -> other.wavenumber.minus(pole.wavenumber).abs() < ALIKE * width)) {
        continue;
      }
      long steady =
          others.stream()
              .filter(
                  poles ->
                      poles.stream()
                          .anyMatch(other -> other.minus(pole.wavenumber).abs() < STEADY * width))
              .count();
      if (pole.strength > STRONG ? 2 * steady > others.size() : steady == others.size()) {
        found.add(pole);
      } else if (pole.strength > PLAIN_STRENGTH && Math.abs(pole.q()) > PLAIN_Q) {
        unsettled.add(pole.wavenumber.re());
      }
    }
  }

  private static Pole pole(Complex place, RationalFit fit, List<Snapshot> chosen) {
    Complex[] residue = fit.residue(place);
    double strength =
        fit.length(residue) / Math.abs(place.im()) / fit.length(fit.factors(place.re()));
    Snapshot nearest =
        Collections.min(
            chosen, Comparator.comparingDouble(own -> Math.abs(own.wavenumber() - place.re())));
    ComplexMatrix mode = new ComplexMatrix(0, 1);
    for (int source = 0; source < nearest.parts().size(); source++) {
      int own = source;
      ComplexMatrix part =
          RationalFit.combined(
              residue, chosen.stream().map(snapshot -> snapshot.parts().get(own)).toList());
      mode = source == 0 || part.norm() > mode.norm() ? part : mode;
    }
    // So the picture has the size of the mode's currents at its peak.
    ComplexMatrix traces = mode.times(new Complex(0, 1 / place.im()));
    Solution near = nearest.solutions().get(0);
    Scene scene =
        new Scene(
            near.scene().skeleton(),
            place.re(),
            near.scene().media(),
            near.scene().impedances(),
            near.scene().surroundings());
    return new Pole(
        place,
        strength,
        near,
        new Solution(
            scene,
            near.spaces(),
            new Superposition(List.of()),
            traces,
            near.convergence(),
            near.error()));
  }
}
