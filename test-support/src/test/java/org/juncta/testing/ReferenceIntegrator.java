package org.juncta.testing;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.assembly.Form;
import org.juncta.api.space.Basis;
import org.juncta.geometry.Vector3;

/**
 * Double integrals over triangles, slowly and plainly, to test the fast paths against. It shares no
 * rule and no closed form with them, and knows geometry, shapes and kernels only as functions.
 */
public final class ReferenceIntegrator {
  private final ReferenceRules rules;
  private final BiFunction<Vector3, Vector3, Integrand.Green> green;
  private final List<Integrand> integrands;

  /**
   * @param order of the rules: 12 gives about four digits, and 18 about six, at five times the cost
   */
  public ReferenceIntegrator(
      int order, BiFunction<Vector3, Vector3, Integrand.Green> green, List<Integrand> integrands) {
    this.rules = new ReferenceRules(order);
    this.green = green;
    this.integrands = integrands;
  }

  /** For the kernel and the matrices of a form. */
  public ReferenceIntegrator(int order, Form form) {
    this(order, (x, y) -> Integrand.Green.of(form.kernel(), x, y), Integrand.of(form));
  }

  /** For each integrand, a row for each test shape and a column for each trial shape. */
  public List<ComplexMatrix> between(Chart test, Shapes tests, Chart trial, Shapes trials) {
    List<ComplexMatrix> sums =
        zeros(tests.at(test.at(0, 0)).size(), trials.at(trial.at(0, 0)).size());
    boolean apart = ReferenceRules.areApart(test, trial);
    for (ReferenceRules.Node x : apart ? rules.smooth(test) : rules.facing(test, trial)) {
      Vector3 here = x.point().position();
      List<Shapes.Value> f = tests.at(x.point());
      for (ReferenceRules.Node y : apart ? rules.smooth(trial) : rules.around(here, trial)) {
        Vector3 there = y.point().position();
        // Next to a corner, points of no weight may be rounded onto each other.
        if (here.distance(there) > 0) {
          add(f, green.apply(here, there), trials.at(y.point()), x.area() * y.area(), sums);
        }
      }
    }
    return sums;
  }

  /** For each integrand, the block of some functions of two flat, linear bases. */
  public List<ComplexMatrix> between(Basis test, int[] rows, Basis trial, int[] columns) {
    List<ComplexMatrix> sums = zeros(rows.length, columns.length);
    Basis tests = picked(test, rows);
    Basis trials = picked(trial, columns);
    for (int s : support(tests)) {
      for (int t : support(trials)) {
        List<ComplexMatrix> pair =
            between(
                Chart.flat(test.mesh().triangle(s)), Shapes.LINEAR,
                Chart.flat(trial.mesh().triangle(t)), Shapes.LINEAR);
        for (int m = 0; m < sums.size(); m++) {
          ComplexMatrix tested = Matrices.product(fluxes(tests, s), pair.get(m));
          sums.get(m)
              .add(Complex.ONE, Matrices.product(tested, Matrices.transposed(fluxes(trials, t))));
        }
      }
    }
    return sums;
  }

  private void add(
      List<Shapes.Value> f,
      Integrand.Green kernel,
      List<Shapes.Value> g,
      double weight,
      List<ComplexMatrix> sums) {
    for (int m = 0; m < sums.size(); m++) {
      for (int k = 0; k < g.size(); k++) {
        for (int i = 0; i < f.size(); i++) {
          Complex term = integrands.get(m).at(f.get(i), kernel, g.get(k));
          sums.get(m).re(k)[i] += weight * term.re();
          sums.get(m).im(k)[i] += weight * term.im();
        }
      }
    }
  }

  private List<ComplexMatrix> zeros(int rows, int columns) {
    return integrands.stream().map(unused -> new ComplexMatrix(rows, columns)).toList();
  }

  private static Basis picked(Basis basis, int[] functions) {
    return new Basis(
        basis.mesh(), SparseMatrix.selection(functions, basis.size()).multiply(basis.fluxes()));
  }

  private static int[] support(Basis basis) {
    SparseMatrix fluxes = basis.fluxes();
    return IntStream.range(0, fluxes.nonZeros())
        .map(k -> fluxes.column(k) / 3)
        .distinct()
        .toArray();
  }

  private static ComplexMatrix fluxes(Basis basis, int triangle) {
    return basis.fluxes().denseColumns(3 * triangle, 3 * triangle + 3);
  }
}
