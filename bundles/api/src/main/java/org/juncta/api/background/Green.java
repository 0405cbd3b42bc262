package org.juncta.api.background;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.juncta.algebra.Complex;
import org.juncta.algebra.LinearOperator;
import org.juncta.api.physics.Field;
import org.juncta.api.space.Basis;
import org.juncta.geometry.Vector3;
import org.osgi.annotation.versioning.ConsumerType;

/** The Green function of one domain. Unless it says more, it is its direct part alone. */
@ConsumerType
public interface Green {
  /** κ of the direct part, per metre. */
  Complex wavenumber();

  /** η of the direct part, relative to the vacuum's. */
  Complex impedance();

  /**
   * From (m; j) to an E row and an H row. It need not be symmetric.
   *
   * @param direct gives [K, −ηT; T/η, K] between any two bases on one mesh
   */
  default LinearOperator block(
      Basis test, Basis trial, BiFunction<Basis, Basis, LinearOperator> direct) {
    return direct.apply(test, trial);
  }

  /**
   * What currents radiate to points of the domain.
   *
   * @param direct gives the direct field of any currents at those points
   */
  default List<Field> fields(
      MeshCurrents currents, List<Vector3> points, Function<MeshCurrents, List<Field>> direct) {
    return direct.apply(currents);
  }

  /** That of a medium that fills all space. */
  record Homogeneous(Complex wavenumber, Complex impedance) implements Green {}
}
