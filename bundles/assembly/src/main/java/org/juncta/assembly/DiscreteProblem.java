package org.juncta.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.Lazy;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.Monitor;
import org.juncta.api.assembly.Problem;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Boundary;
import org.juncta.api.space.Spaces;
import org.juncta.geometry.Cluster;
import org.juncta.geometry.TriangleMesh;

/** A scene with its spaces, whose operators are assembled when first asked for. */
final class DiscreteProblem implements Problem {
  /** Above this wavenumber times radius, loops and stars are near enough in size. */
  private static final double SMALL_BODY = 0.1;

  /** Below this κh, only the domains' own blocks are guarded against quadrature error. */
  private static final double LEAST_PLAIN_PHASE = 0.003;

  private final AtomicBoolean warned = new AtomicBoolean();
  private final Scene scene;
  private final Spaces spaces;
  private final Workshop workshop;
  private final Monitor monitor;
  private final List<MaxwellTerms> ofDomains = new ArrayList<>();
  private final Lazy<LinearOperator> calderon;

  DiscreteProblem(Scene scene, Spaces spaces, Workshop workshop, Monitor monitor) {
    this.scene = scene;
    this.spaces = spaces;
    this.workshop = workshop;
    this.monitor = monitor;
    for (Boundary boundary : spaces.boundaries()) {
      ofDomains.add(MaxwellTerms.on(boundary, scene.wavenumberIn(ofDomains.size())));
    }
    calderon = new Lazy<>(() -> spaces.byDomain(this::calderon));
  }

  long estimateBytes() {
    return ofDomains.stream().mapToLong(terms -> terms.estimateBytes(workshop)).sum();
  }

  @Override
  public Scene scene() {
    return scene;
  }

  @Override
  public Spaces spaces() {
    return spaces;
  }

  @Override
  public Monitor monitor() {
    return monitor;
  }

  @Override
  public LinearOperator maxwell(Basis test, Basis trial, int domain) {
    double phase = scene.wavenumberIn(0).abs() * scene.skeleton().edges().meanLength();
    if (phase < LEAST_PLAIN_PHASE && !warned.getAndSet(true)) {
      monitor.warn(
          "the triangles are so far below the wavelength that this formulation may lose its accuracy; ql and classic keep theirs");
    }
    return MaxwellTerms.between(test, trial, scene.wavenumberIn(domain))
        .block(scene.medium(domain).impedance(), workshop);
  }

  @Override
  public LinearOperator calderon(int domain) {
    return ofDomains.get(domain).block(scene.medium(domain).impedance(), workshop);
  }

  @Override
  public LinearOperator calderon() {
    return calderon.get();
  }

  @Override
  public LinearOperator extinction() {
    SparseMatrix twist =
        SparseMatrix.blockDiagonal(spaces.boundaries().stream().map(Boundary::twist).toList());
    return calderon().plus(Operators.twice(twist).times(0.5));
  }

  @Override
  public LinearOperator starScaling(int power) {
    TriangleMesh mesh = scene.skeleton().mesh();
    double diameter =
        Cluster.tree(mesh.coordinates(), new double[mesh.vertexCount()], Integer.MAX_VALUE)
            .diameter();
    double size = scene.wavenumberIn(0).abs() * diameter / 2;
    LinearOperator identity = Operators.identity(spaces.embedding().columns());
    if (size > SMALL_BODY) {
      return identity;
    }
    double factor = Math.pow(size / SMALL_BODY, power);
    return identity.times(factor).plus(Operators.twice(spaces.loops()).times(1 - factor));
  }

  @Override
  public ComplexMatrix tested(Basis test, int domain, List<? extends IncidentField> fields) {
    return Excitation.tested(test, domain, fields);
  }

  @Override
  public ComplexMatrix excitation(List<? extends IncidentField> fields) {
    ComplexMatrix rows = new ComplexMatrix(spaces.size(), 2 * fields.size());
    for (int domain = 0; domain < ofDomains.size(); domain++) {
      Boundary boundary = spaces.boundaries().get(domain);
      rows.setRows(
          boundary.offset(), Operators.halvesSideBySide(tested(boundary.rwg(), domain, fields)));
    }
    return Operators.halvesStacked(rows);
  }
}
