package org.juncta.regulariser;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.ScalarDenseKernels;
import org.juncta.api.Monitor;
import org.juncta.api.assembly.Integrator;
import org.juncta.api.assembly.OperatorOptions;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.RegulariserOptions;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;
import org.juncta.assembly.CachingAssembler;
import org.juncta.assembly.DenseStorage;
import org.juncta.assembly.quadrature.GalerkinIntegrator;
import org.juncta.assembly.quadrature.ScalarPairKernels;
import org.juncta.space.SpaceProvider;
import org.juncta.testing.Blocks;

/** Problems on the scalar kernels. */
final class Problems {
  static final DenseKernels KERNELS = new ScalarDenseKernels();
  private static final Integrator FINE = new GalerkinIntegrator(new ScalarPairKernels());

  /** Quadrature has its own tests, and both sides of a comparison here use the same. */
  static final Integrator INTEGRATOR =
      form -> FINE.entries(form, OperatorOptions.COARSEST_QUADRATURE);

  private Problems() {}

  /** In vacuum, with a medium for each bounded domain. */
  static Problem of(Blocks blocks, double wavenumber, Medium... inside) {
    List<Medium> media = Stream.concat(Stream.of(Medium.VACUUM), Stream.of(inside)).toList();
    return new CachingAssembler(new SpaceProvider(), FINE, List.of(new DenseStorage(KERNELS)), 0.1)
        .problem(
            new Scene(blocks.skeleton(), wavenumber, media),
            OperatorOptions.DEFAULT,
            Monitor.SILENT);
  }

  static Medium dielectric(double epsilon) {
    return new Medium(Complex.real(epsilon), Complex.ONE);
  }

  static RegulariserOptions range(double range) {
    return new RegulariserOptions(
        OptionalDouble.of(range), RegulariserOptions.Duals.PREFERRED, true);
  }

  /** The matrix with two blocks on its diagonal. */
  static ComplexMatrix diagonal(ComplexMatrix first, ComplexMatrix second) {
    ComplexMatrix zero = new ComplexMatrix(first.rows(), first.columns());
    return ComplexMatrix.sideBySide(
        List.of(ComplexMatrix.stacked(first, zero), ComplexMatrix.stacked(zero, second)));
  }
}
