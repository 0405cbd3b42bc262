package org.juncta.api.space;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.mesh.Skeleton;
import org.osgi.annotation.versioning.ProviderType;

/** The spaces of one skeleton. Each is built when first asked for. */
@ProviderType
public interface Spaces {
  Skeleton skeleton();

  /** One for each domain, the background's first. A conductor's has no functions. */
  List<Boundary> boundaries();

  /** The number of RWG functions on all boundaries: half the length of a vector of traces. */
  int size();

  /** The number of single-trace unknowns, of m and j together. */
  default int unknowns() {
    return embedding().columns();
  }

  /** False for the inside of a conductor. */
  boolean hasField(int domain);

  /** Whether each boundary is closed and m and j share one space, as they do without conductors. */
  boolean isUncut();

  /**
   * The spaces of order 1 on which the dual functions lie: these, or at a higher order those of the
   * flat lattice skeleton. Its {@link Boundary#duals}, and the four methods here that pair
   * different boundaries or meshes, have no counterpart of higher order.
   */
  default Spaces lattice() {
    return this;
  }

  /** The RWG functions of all boundaries in turn. */
  default Basis rwg() {
    return Basis.joined(boundaries().stream().map(Boundary::rwg).toList());
  }

  /** N = ∫ (n × f)·f on all boundaries, over the chosen triangles. It is real and skew. */
  SparseMatrix twist(IntPredicate triangles);

  /**
   * Projects a vector of E rows and H rows on those that true traces satisfy. A sheet inside one
   * domain knows only its net current, and so has no H row.
   */
  SparseMatrix validRows();

  /** The unknowns of m: one for each edge that {@link Skeleton#hasMagneticCurrent}. */
  SingleTrace magnetic();

  /** The unknowns of j: one for each edge, and more where conductors cut it. */
  SingleTrace electric();

  /** R: from the single-trace unknowns of m and then j to a vector of traces. */
  SparseMatrix embedding();

  /** The orthogonal projector of one single-trace current onto loops around vertices. */
  LinearOperator loops();

  /** The Buffa-Christiansen functions of all boundaries in turn. */
  DualSpace boundaryDuals();

  /** One dual function for each edge, spread over all the triangles that meet there. */
  DualSpace skeletonDuals();

  /** One dual function for each edge, on the interfaces given to one of its domains. */
  DualSpace reducedDuals();

  /** The same, where an interface goes to the earlier of these domains. The others come last. */
  DualSpace reducedDuals(List<Integer> ranking);

  /**
   * For corner k of triangle t, at {@code 3t + k}, the skeleton dual's cell there. A vertex has
   * several where bodies share only that point.
   */
  int[] cellOfCorner();

  /** The geometric identity ∫ f·(f' × n') between different boundaries, over shared interfaces. */
  SparseMatrix interfaceIdentity();

  /** ∫ g·w between functions g on the refinement and the Whitney functions of all boundaries. */
  SparseMatrix pairing(Basis refined);

  /** Picks, from one current on all boundaries, its part on those of the bounded domains. */
  SparseMatrix bounded();

  /** Extends one current from the bounded domains to the background, by its mean on each edge. */
  SparseMatrix completion();

  /** The same functions, on the barycentric refinement of the skeleton. */
  Basis refined(Basis basis);

  /** The operator on traces that applies {@code block.apply(i)} to domain i's own (m; j). */
  LinearOperator byDomain(IntFunction<LinearOperator> block);

  /** {@link #byDomain} for traces without the background's. */
  default LinearOperator byBoundedDomain(IntFunction<LinearOperator> block) {
    int skipped = 2 * boundaries().get(0).size();
    LinearOperator all =
        byDomain(domain -> domain == 0 ? Operators.zero(skipped, skipped) : block.apply(domain));
    return Operators.twice(bounded()).times(all).times(Operators.twice(bounded().transposed()));
  }
}
