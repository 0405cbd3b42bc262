package org.juncta.api.assembly;

import java.util.List;
import java.util.Optional;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.LinearOperator;
import org.juncta.api.Monitor;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Boundary;
import org.juncta.api.space.DualSpace;
import org.juncta.api.space.Spaces;
import org.osgi.annotation.versioning.ProviderType;

/** A discretised scene: the pieces from which formulations are composed. */
@ProviderType
public interface Problem {
  Scene scene();

  Spaces spaces();

  Monitor monitor();

  /**
   * The problem that a source poses. In a lattice the operators depend on its Bloch vector, which
   * is otherwise zero.
   */
  default Problem under(IncidentField source) {
    return this;
  }

  /**
   * To a power, the Bloch phase at the place of each trace. It turns traces that are the same in
   * every cell, as {@link Spaces#embedding} gives them, into this problem's. Empty if all are 1.
   */
  default Optional<LinearOperator> phases(int power) {
    return Optional.empty();
  }

  /** The same scene on {@link Spaces#lattice}, where a regulariser is built. */
  default Problem onLattice() {
    return this;
  }

  /**
   * The block [K, −ηT; T/η, K] of a domain's medium between two bases on one mesh. It takes (m; j)
   * to an E row and an H row.
   */
  LinearOperator maxwell(Basis test, Basis trial, int domain);

  /** The RWG functions of all bounded domains in turn. */
  default Basis boundedRwg() {
    return Basis.joined(spaces().boundaries().stream().skip(1).map(Boundary::rwg).toList());
  }

  /** A domain's own block on its boundary's traces, without the identity N/2. */
  LinearOperator calderon(int domain);

  /**
   * G⁻ᵀ Z G⁻¹ on a domain's boundary, with Z the block of {@code medium} between its duals. It is a
   * preconditioner, so Z may have a digit less than {@link #maxwell} gives.
   */
  default LinearOperator dualCalderon(int domain, int medium) {
    DualSpace duals = spaces().boundaries().get(domain).duals();
    return duals.preconditioner(maxwell(duals.basis(), duals.basis(), medium));
  }

  /** Each domain's own block, on a vector of traces, without the identity N/2. */
  LinearOperator calderon();

  /** Z: {@link #calderon} with N/2. True traces u satisfy Z u = b. */
  LinearOperator extinction();

  /**
   * Scales that part of the single-trace unknowns which is no loop by a power of the body's
   * electrical size, if that is small. Such currents are that much weaker than loops, yet radiate
   * as much.
   */
  LinearOperator starScaling(int power);

  /**
   * For each triangle from 0 to 1: how far the conducting body behind it may resonate as a cavity,
   * and so needs its second row.
   */
  default double[] cavityWeights() {
    return new double[scene().skeleton().mesh().triangleCount()];
  }

  /** What stands in for {@link #starScaling} among conductors; empty where nothing need. */
  default Optional<LoopSplit> loopSplit() {
    return Optional.empty();
  }

  /**
   * What the E row of a single-trace system adds to {@link #extinction} on conductors: ∫ f·(E − Zs
   * J), which is zero for true traces.
   */
  LinearOperator impedanceCondition();

  /** What a single-trace system tests: {@link #extinction} and {@link #impedanceCondition}. */
  LinearOperator singleTrace();

  /** The impedance that duals meet on a triangle, on the scale of its sides' operators summed. */
  Complex impedanceOn(int triangle, DualSpace duals);

  /** ∫ |E|² Re(1/Zs) in V² on each imperfect conductor, for one column of traces. */
  double[] dissipated(ComplexMatrix traces);

  /** (−∫ f·E; ∫ f·H) of the sources in a domain, dressed, with a column for each field. */
  ComplexMatrix tested(Basis test, int domain, List<? extends IncidentField> fields);

  /** b: {@link #tested} on every boundary and the voltages of the feeds, laid out as traces. */
  ComplexMatrix excitation(List<? extends IncidentField> fields);
}
