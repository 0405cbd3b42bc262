package org.juncta.layers.table;

import java.util.ArrayList;
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.background.Strata;
import org.juncta.layers.stack.Reflections;
import org.juncta.layers.stack.Route;
import org.juncta.layers.stack.Stack;

/** The spectra of the tables' potentials at one level, as matrices on the moments of currents. */
public final class Bounces {
  /** A weak entry's test moment and trial moment; none where an entry repeats the one before. */
  private static final List<String> OF_ROWS =
      List.of("uu", "vv", "zz", "qz", "zq", "qq", "zv", "qv", "vz", "", "vq", "");

  private static final String MOMENT_NAMES = "uvzqe";
  private static final int FIRST_UNLIKE = 6;

  private final Reflections waves;
  private final Stack stack;
  private final List<Strata.Bounce> bounces = new ArrayList<>();

  private Bounces(Reflections waves) {
    this.waves = waves;
    stack = waves.stack();
  }

  /** From the layers that hold sources to all. The level is in radians. */
  public static Strata.Response of(Stack stack, double level, int[] occupied) {
    Bounces all = new Bounces(new Reflections(stack, Complex.real(level)));
    List<Complex> decays = new ArrayList<>();
    for (int test = 0; test < stack.size(); test++) {
      decays.add(all.waves.upright(test).times(new Complex(0, stack.wavenumber())));
      for (int trial : occupied) {
        stack.routes(test, trial).forEach(all::add);
      }
    }
    return new Strata.Response(decays, all.bounces);
  }

  private void add(Route route) {
    Strata.Face test = new Strata.Face(route.test(), -route.arrival());
    Strata.Face trial = new Strata.Face(route.trial(), route.departure());
    ComplexMatrix rows = new ComplexMatrix(2 * Strata.MOMENTS, 2 * Strata.MOMENTS);
    ComplexMatrix fields = new ComplexMatrix(6, 2 * Strata.MOMENTS);
    for (int field = 0; field < 2; field++) {
      Complex[] weak = inMetres(PotentialSet.WEAK, route, field);
      for (int entry = 0; entry < weak.length; entry++) {
        if (!OF_ROWS.get(entry).isEmpty()) {
          put(rows, OF_ROWS.get(entry), field, entry < FIRST_UNLIKE, weak[entry]);
        }
      }
      if (test.equals(trial)) {
        Route direct = Route.direct(stack, route.test(), route.departure());
        Complex edge = inMetres(PotentialSet.EDGE, direct, field)[PotentialSet.QV];
        put(rows, "ev", field, false, edge);
        // Its transpose has the opposite v.
        put(rows, "ve", 1 - field, false, edge.negated());
      }
      putFields(fields, field, inMetres(PotentialSet.OF_CURRENT, route, field));
    }
    // The sources are −j and −m.
    bounces.add(new Strata.Bounce(test, trial, rows, fields.times(Complex.real(-1))));
  }

  private static void putFields(ComplexMatrix fields, int field, Complex[] own) {
    put(fields, "uu", field, true, own[PotentialSet.LEVEL]);
    put(fields, "vv", field, true, own[PotentialSet.LEVEL]);
    put(fields, "uz", field, true, own[PotentialSet.UZ]);
    put(fields, "zz", field, true, own[PotentialSet.ZZ]);
    put(fields, "uq", field, true, own[PotentialSet.UQ]);
    put(fields, "zq", field, true, own[PotentialSet.ZQ]);
    put(fields, "uv", field, false, own[PotentialSet.TWIST_SPREAD].plus(own[PotentialSet.TWIST]));
    put(fields, "vu", field, false, own[PotentialSet.TWIST_SPREAD].minus(own[PotentialSet.TWIST]));
    put(fields, "zv", field, false, own[PotentialSet.ZV]);
    put(fields, "vz", field, false, own[PotentialSet.VZ]);
  }

  /** {@code field} is 0 for E and 1 for H, which are like j and m in turn. */
  private static void put(
      ComplexMatrix matrix, String moments, int field, boolean isLike, Complex value) {
    matrix.set(
        matrix.rows() / 2 * field + MOMENT_NAMES.indexOf(moments.charAt(0)),
        Strata.MOMENTS * (isLike ? field : 1 - field) + MOMENT_NAMES.indexOf(moments.charAt(1)),
        value);
  }

  private Complex[] inMetres(PotentialSet potentials, Route route, int field) {
    Complex[] spectra = potentials.spectra(waves, route, field == 1);
    for (int entry = 0; entry < spectra.length; entry++) {
      // An area of levels is two powers of the wavenumber.
      spectra[entry] =
          spectra[entry].times(Math.pow(stack.wavenumber(), potentials.dimension(entry) - 2));
    }
    return spectra;
  }
}
