package org.juncta.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.Triangular;

/** One cycle of GMRES: a Krylov basis, and the least-squares problem on it by Givens rotations. */
final class Arnoldi {
  private final List<ComplexMatrix> basis = new ArrayList<>();

  /** For each vector, its column of the Hessenberg matrix; for the first, the residual's norm. */
  private final List<ComplexMatrix> origins = new ArrayList<>();

  private final List<Complex[]> triangle = new ArrayList<>();
  private final List<Rotation> rotations = new ArrayList<>();
  private final List<Complex> load = new ArrayList<>();

  /** The unitary map that takes (a, b) to (|a, b|, 0). */
  private record Rotation(Complex a, Complex b) {
    void apply(Complex[] pair, int at) {
      Complex top = a.conjugate().times(pair[at]).plus(b.conjugate().times(pair[at + 1]));
      pair[at + 1] = a.times(pair[at + 1]).minus(b.times(pair[at]));
      pair[at] = top;
    }
  }

  /** With no basis yet, for {@link #restore}. */
  Arnoldi() {}

  Arnoldi(ComplexMatrix residual) {
    double norm = residual.norm();
    add(Reals.column(norm), residual.times(Complex.real(1 / norm)));
  }

  /** The vectors from this one on, each after its origin. */
  List<ComplexMatrix> vectorsFrom(int first) {
    List<ComplexMatrix> pairs = new ArrayList<>();
    for (int i = first; i < basis.size(); i++) {
      pairs.add(origins.get(i));
      pairs.add(basis.get(i));
    }
    return pairs;
  }

  /** Appends what {@link #vectorsFrom} gave. */
  void restore(List<ComplexMatrix> pairs) {
    for (int i = 0; i < pairs.size(); i += 2) {
      add(pairs.get(i), pairs.get(i + 1));
    }
  }

  int steps() {
    return triangle.size();
  }

  /** The vector whose image {@link #extend} takes next. */
  ComplexMatrix latest() {
    return basis.get(steps());
  }

  /** Takes over the image of the latest vector, and returns the norm of the new residual. */
  double extend(ComplexMatrix image) {
    int step = steps();
    ComplexMatrix origin = new ComplexMatrix(step + 2, 1);
    for (int i = 0; i <= step; i++) {
      Complex part = basis.get(i).innerProduct(image);
      origin.set(i, 0, part);
      image.add(part.negated(), basis.get(i));
    }
    double norm = image.norm();
    origin.set(step + 1, 0, Complex.real(norm));
    add(origin, norm == 0 ? image : image.times(Complex.real(1 / norm)));
    return load.get(step + 1).abs();
  }

  private void add(ComplexMatrix origin, ComplexMatrix vector) {
    origins.add(origin);
    basis.add(vector);
    if (basis.size() == 1) {
      load.add(origin.get(0, 0));
      return;
    }
    int step = steps();
    Complex[] column = new Complex[step + 2];
    Arrays.setAll(column, i -> origin.get(i, 0));
    double norm = column[step + 1].re();
    for (int i = 0; i < step; i++) {
      rotations.get(i).apply(column, i);
    }
    double length = Math.hypot(column[step].abs(), norm);
    Rotation rotation = new Rotation(column[step].times(1 / length), Complex.real(norm / length));
    rotation.apply(column, step);
    rotations.add(rotation);
    triangle.add(column);
    Complex[] tail = {load.get(step), Complex.ZERO};
    rotation.apply(tail, 0);
    load.set(step, tail[0]);
    load.add(tail[1]);
  }

  /** Adds the best correction in the basis to {@code solution}. */
  void correct(ComplexMatrix solution) {
    Complex[] rest = load.toArray(new Complex[0]);
    Triangular.solve(triangle, rest);
    for (int k = steps() - 1; k >= 0; k--) {
      solution.add(rest[k], basis.get(k));
    }
  }
}
