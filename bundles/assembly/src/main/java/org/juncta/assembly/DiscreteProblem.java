package org.juncta.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.Lazy;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.Monitor;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.Problem;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;
import org.juncta.api.physics.VoltageGap;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Boundary;
import org.juncta.api.space.Spaces;
import org.juncta.geometry.Cluster;
import org.juncta.geometry.TriangleMesh;

/** A scene with its spaces, whose operators are assembled when first asked for. */
final class DiscreteProblem implements Problem {
  /**
   * For each function: its dual, their Gram factors, the regulariser and the vectors of a product.
   */
  private static final long BYTES_BESIDE_OPERATORS = 5500;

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
      Complex wavenumber = scene.wavenumberIn(ofDomains.size());
      ofDomains.add(
          hasConductors()
              ? MaxwellTerms.between(boundary.rwg(), boundary.rwg(), wavenumber)
              : MaxwellTerms.on(boundary, wavenumber));
    }
    calderon = new Lazy<>(() -> spaces.byDomain(this::calderon));
  }

  private boolean hasConductors() {
    return !scene.skeleton().conductors().isEmpty();
  }

  long estimateBytes() {
    return BYTES_BESIDE_OPERATORS * spaces.size()
        + forms().stream().mapToLong(workshop::estimateBytes).sum();
  }

  /** Those of the domains' own operators. */
  List<Form> forms() {
    return ofDomains.stream().flatMap(MaxwellTerms::forms).toList();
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
    warnIfFarBelowWavelength("this formulation may lose its accuracy; ql and classic keep theirs");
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
    return validRows(calderon().plus(Operators.twice(twist).times(0.5)));
  }

  @Override
  public LinearOperator starScaling(int power) {
    TriangleMesh mesh = scene.skeleton().mesh();
    double diameter =
        Cluster.tree(mesh.coordinates(), new double[mesh.vertexCount()], Integer.MAX_VALUE)
            .diameter();
    double size = scene.wavenumberIn(0).abs() * diameter / 2;
    LinearOperator identity = Operators.identity(spaces.embedding().columns());
    if (hasConductors()) {
      warnIfFarBelowWavelength(
          "conductors may lose their accuracy; solve at a higher frequency, and scale cross sections by its fourth power");
    }
    if (size > SMALL_BODY || hasConductors()) {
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
    for (int column = 0; column < fields.size(); column++) {
      for (VoltageGap gap : VoltageGap.in(fields.get(column))) {
        Excitation.addGap(gap, spaces, rows, column);
      }
    }
    return validRows(Operators.identity(2 * spaces.size())).apply(Operators.halvesStacked(rows));
  }

  /** Drops the H row on conductors: a sheet inside one domain knows only its net current. */
  private LinearOperator validRows(LinearOperator operator) {
    if (!hasConductors()) {
      return operator;
    }
    SparseMatrix free = spaces.magnetic().embedding();
    int[] kept =
        IntStream.range(0, 2 * spaces.size())
            .map(
                row ->
                    row < spaces.size()
                            || free.rowEnd(row - spaces.size()) > free.rowStart(row - spaces.size())
                        ? row
                        : -1)
            .toArray();
    return SparseMatrix.selection(kept, kept.length).times(operator);
  }

  private void warnIfFarBelowWavelength(String consequence) {
    double phase = scene.wavenumberIn(0).abs() * scene.skeleton().edges().meanLength();
    if (phase < LEAST_PLAIN_PHASE && !warned.getAndSet(true)) {
      monitor.warn(
          String.format(
                  Locale.ROOT,
                  "at %.4g Hz the triangles are so far below the wavelength that ",
                  scene.frequency())
              + consequence);
    }
  }
}
