package org.juncta.solver;

import java.util.ArrayList;
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.Triangular;

/** One cycle of GMRES: a Krylov basis, and the least-squares problem on it by Givens rotations. */
final class Arnoldi {
  private final List<ComplexMatrix> basis = new ArrayList<>();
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

  Arnoldi(ComplexMatrix residual) {
    double norm = residual.norm();
    basis.add(residual.times(Complex.real(1 / norm)));
    load.add(Complex.real(norm));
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
    Complex[] column = new Complex[step + 2];
    for (int i = 0; i <= step; i++) {
      column[i] = basis.get(i).innerProduct(image);
      image.add(column[i].negated(), basis.get(i));
    }
    double norm = image.norm();
    column[step + 1] = Complex.real(norm);
    basis.add(norm == 0 ? image : image.times(Complex.real(1 / norm)));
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
    return tail[1].abs();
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
