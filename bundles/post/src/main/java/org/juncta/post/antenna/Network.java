package org.juncta.post.antenna;

import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.DenseLu;

/** The ports' voltages and currents, with a row for each port and a column for each run. */
record Network(ComplexMatrix voltages, ComplexMatrix currents, DenseKernels kernels) {
  ComplexMatrix impedances() {
    return over(voltages, currents);
  }

  /** Of Kurokawa's power waves. */
  ComplexMatrix scattering(List<Complex> references) {
    int ports = references.size();
    ComplexMatrix incoming = new ComplexMatrix(ports, ports);
    ComplexMatrix outgoing = new ComplexMatrix(ports, ports);
    for (int port = 0; port < ports; port++) {
      Complex line = references.get(port);
      double scale = 1 / (2 * Math.sqrt(line.re()));
      for (int run = 0; run < ports; run++) {
        Complex voltage = voltages.get(port, run);
        Complex current = currents.get(port, run);
        incoming.set(port, run, voltage.plus(line.times(current)).times(scale));
        outgoing.set(port, run, voltage.minus(line.conjugate().times(current)).times(scale));
      }
    }
    return over(outgoing, incoming);
  }

  /** A B⁻¹. */
  private ComplexMatrix over(ComplexMatrix a, ComplexMatrix b) {
    return transposed(new DenseLu(transposed(b), kernels, done -> {}).solve(transposed(a)));
  }

  private static ComplexMatrix transposed(ComplexMatrix square) {
    ComplexMatrix other = new ComplexMatrix(square.rows(), square.rows());
    for (int row = 0; row < square.rows(); row++) {
      for (int column = 0; column < square.rows(); column++) {
        other.set(column, row, square.get(row, column));
      }
    }
    return other;
  }
}
