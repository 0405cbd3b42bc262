package org.juncta.benchmarks;

import java.util.List;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.GaussLegendre;
import org.juncta.algebra.Parallel;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.space.Basis;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;

/**
 * Whole columns of T and K, by a slow and fine quadrature that is neither solver's. The inner
 * integral becomes one along the source triangle's edges; the outer rule crowds towards the test
 * triangle's edges where the two are close.
 */
record ReferenceColumns(Basis basis, double wavenumber) {
  private static final int COUNT = 24;
  private static final GaussLegendre APART = new GaussLegendre(5);
  private static final GaussLegendre CLOSE = new GaussLegendre(24);

  /** The functions whose columns are compared, spread evenly over the basis. */
  int[] functions() {
    return IntStream.range(0, COUNT).map(i -> (2 * i + 1) * basis.size() / (2 * COUNT)).toArray();
  }

  /** The matrix that picks those columns from an operator. */
  ComplexMatrix selection() {
    return SparseMatrix.selection(functions(), basis.size()).transposed().denseColumns(0, COUNT);
  }

  /** Those of T, and those of K. */
  List<ComplexMatrix> compute() {
    int[] functions = functions();
    List<ComplexMatrix> columns = Parallel.map(COUNT, i -> column(functions[i]));
    return IntStream.range(0, 2)
        .mapToObj(m -> ComplexMatrix.sideBySide(columns.stream().map(c -> c.column(m)).toList()))
        .toList();
  }

  private ComplexMatrix column(int function) {
    SparseMatrix fluxes = basis.fluxes();
    ComplexMatrix halves = new ComplexMatrix(fluxes.columns(), 2);
    for (int entry = fluxes.rowStart(function); entry < fluxes.rowEnd(function); entry++) {
      Triangle source = basis.mesh().triangle(fluxes.column(entry) / 3);
      Vector3 apex = source.corner(fluxes.column(entry) % 3);
      for (int test = 0; test < basis.mesh().triangleCount(); test++) {
        addPair(test, source, apex, fluxes.value(entry) / (2 * source.area()), halves);
      }
    }
    return fluxes.apply(halves);
  }

  /** Tests the current {@code amplitude} (y − apex) with each of a triangle's three halves. */
  private void addPair(
      int index, Triangle source, Vector3 apex, double amplitude, ComplexMatrix halves) {
    Triangle test = basis.mesh().triangle(index);
    boolean close =
        test.centroid().distance(source.centroid()) < 2 * (test.radius() + source.radius());
    GaussLegendre rule = close ? CLOSE : APART;
    Complex minusIk = new Complex(0, -wavenumber);
    for (int i = 0; i < rule.size(); i++) {
      for (int j = 0; j < rule.size(); j++) {
        Node s = Node.of(rule, i, close);
        Node t = Node.of(rule, j, close);
        Vector3 x = test.at(s.at * (1 - t.at), s.at * t.at);
        // The area's element cancels the test functions' 1 / (2 area).
        double weight = amplitude * s.weight * t.weight * s.at;
        Potentials potentials = Potentials.of(source, x, wavenumber, rule);
        Vector3 lever = x.minus(apex);
        for (int k = 0; k < 3; k++) {
          Vector3 f = x.minus(test.corner(k));
          Complex current =
              potentials.moment().dot(f).plus(potentials.scalar().times(lever.dot(f)));
          Complex charge = potentials.scalar().times(4);
          int row = 3 * index + k;
          Complex electric = current.times(minusIk).plus(charge.over(minusIk));
          Complex magnetic = potentials.gradient().dot(lever.cross(f));
          halves.set(row, 0, halves.get(row, 0).plus(electric.times(weight)));
          halves.set(row, 1, halves.get(row, 1).plus(magnetic.times(weight)));
        }
      }
    }
  }

  private record Node(double at, double weight) {
    /** Crowding maps u to u³ / (u³ + (1 − u)³), which tames logarithms at both ends. */
    static Node of(GaussLegendre rule, int i, boolean crowded) {
      double u = rule.point(i);
      double v = 1 - u;
      double sum = u * u * u + v * v * v;
      return crowded
          ? new Node(u * u * u / sum, rule.weight(i) * 3 * Math.pow(u * v / sum, 2))
          : new Node(u, rule.weight(i));
    }
  }
}
