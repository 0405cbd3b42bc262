package org.juncta.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.Operators;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.Monitor;
import org.juncta.api.assembly.Integrator;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.post.Solution;
import org.juncta.api.refine.Lattice;
import org.juncta.api.refine.Prolongation;
import org.juncta.api.refine.Refinement;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Boundary;
import org.juncta.api.space.Spaces;

/**
 * m and j on every domain's boundary.
 *
 * @param shapes {@link Basis#shapes} on the skeleton's mesh, or on its refinement
 * @param weights for a domain, those of the shapes, in a column for each of the two
 */
record BoundaryCurrents(Skeleton skeleton, Basis shapes, IntFunction<ComplexMatrix> weights) {
  /** Domains in one pass share the integrals on their interfaces, but each widens all the sums. */
  private static final int DOMAINS_AT_ONCE = 3;

  static BoundaryCurrents of(Solution solution) {
    return of(solution.spaces(), Boundary::rwg, solution.traces());
  }

  /**
   * @param coefficients one column, laid out as traces
   */
  static BoundaryCurrents of(
      Spaces spaces, Function<Boundary, Basis> basis, ComplexMatrix coefficients) {
    ComplexMatrix both = Operators.halvesSideBySide(coefficients);
    Basis outer = basis.apply(spaces.boundaries().get(0));
    return new BoundaryCurrents(
        spaces.skeleton(),
        Basis.shapes(outer.mesh(), outer.element()),
        domain -> {
          Boundary boundary = spaces.boundaries().get(domain);
          ComplexMatrix own = both.rowRange(boundary.offset(), boundary.offset() + boundary.size());
          return basis.apply(boundary).toShapes(own);
        });
  }

  /**
   * Linear currents on the flat lattice of these, which is what different meshes can be compared
   * by.
   */
  BoundaryCurrents flatAndLinear() {
    if (shapes.isFlatAndLinear()) {
      return this;
    }
    Refinement lattice = Lattice.of(skeleton, skeleton.order());
    SparseMatrix fluxes = Prolongation.fluxes(shapes.element(), lattice);
    return new BoundaryCurrents(
        lattice.fine(),
        Basis.shapes(lattice.fine().mesh()),
        domain -> fluxes.apply(weights.apply(domain)));
  }

  /** The same currents on another mesh of the body. */
  BoundaryCurrents on(Skeleton other) {
    if (other.equals(skeleton)) {
      return this;
    }
    Transfer transfer = new Transfer(skeleton, other);
    SparseMatrix matrix = transfer.matrix(shapes);
    return new BoundaryCurrents(
        other,
        Basis.shapes(other.mesh()),
        domain -> matrix.apply(weights.apply(transfer.sourceOf(domain))));
  }

  BoundaryCurrents minus(BoundaryCurrents other) {
    return new BoundaryCurrents(
        skeleton, shapes, domain -> weights.apply(domain).minus(other.weights.apply(domain)));
  }

  /** The energy norm of each, which must all lie on one mesh. */
  static double[] norms(
      List<BoundaryCurrents> all, double wavenumber, Integrator integrator, Monitor monitor) {
    double[] squares = new double[all.size()];
    BoundaryCurrents first = all.get(0);
    int domains = first.skeleton.domains().size();
    for (int from = 0; from < domains; from += DOMAINS_AT_ONCE) {
      List<ComplexMatrix> columns = new ArrayList<>();
      for (int domain = from; domain < Math.min(domains, from + DOMAINS_AT_ONCE); domain++) {
        for (BoundaryCurrents currents : all) {
          columns.add(currents.weights.apply(domain));
        }
      }
      double[] shares =
          Energy.of(
              first.shapes, ComplexMatrix.sideBySide(columns), wavenumber, integrator, monitor);
      for (int c = 0; c < shares.length; c++) {
        squares[c / 2 % all.size()] += shares[c];
      }
    }
    return Arrays.stream(squares).map(square -> Math.sqrt(Math.max(0, square))).toArray();
  }

  /** A relative error, which is 0 for a source that excites nothing. */
  static double ratio(double error, double size) {
    return error == 0 ? 0 : error / size;
  }
}
