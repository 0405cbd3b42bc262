package org.juncta.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.Lazy;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.Monitor;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.LoopSplit;
import org.juncta.api.assembly.Problem;
import org.juncta.api.background.Background;
import org.juncta.api.background.Green;
import org.juncta.api.feed.Feed;
import org.juncta.api.physics.Bloch;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Boundary;
import org.juncta.api.space.DualSpace;
import org.juncta.api.space.Spaces;

/** A scene with its spaces, whose operators are assembled when first asked for. */
final class DiscreteProblem implements Problem {
  /**
   * For each function: its dual, their Gram factors, the regulariser and the vectors of a product.
   */
  private static final long BYTES_BESIDE_OPERATORS = 4500;

  /** On the barycentric refinement, the same rules err at least this many times less. */
  private static final double REFINED_SLACK = 4;

  /** A preconditioner does not change the solution. */
  private static final double PRECONDITIONER_SLACK = 10;

  private final Scene scene;
  private final Spaces spaces;
  private final Bloch bloch;
  private final FormAssembly assembly;
  private final Monitor monitor;
  private final Background background;
  private final LocalTerms local;
  private final List<Lazy<DomainTerms>> ofDomains = new ArrayList<>();
  private final Lazy<Problem> onLattice;
  private final LowFrequency lowFrequency;
  private final Lazy<LinearOperator> calderon;
  private final Lazy<SparseMatrix> validRows;
  private final Lazy<LinearOperator> extinction;

  /** Only the latest is kept, since each holds operators of its own. */
  private @Nullable DiscreteProblem slanted;

  DiscreteProblem(Scene scene, Spaces spaces, FormAssembly assembly, Monitor monitor) {
    this(scene, spaces, Bloch.ZERO, assembly, monitor);
  }

  private DiscreteProblem(
      Scene scene, Spaces spaces, Bloch bloch, FormAssembly assembly, Monitor monitor) {
    this.bloch = bloch;
    this.scene = scene;
    this.spaces = spaces;
    this.assembly = assembly;
    this.monitor = monitor;
    lowFrequency = new LowFrequency(scene, spaces, monitor);
    background = Background.of(scene);
    local = new LocalTerms(scene, spaces);
    for (int domain = 0; domain < spaces.boundaries().size(); domain++) {
      int own = domain;
      ofDomains.add(new Lazy<>(() -> termsOf(own)));
    }
    calderon = new Lazy<>(() -> spaces.byDomain(this::calderon));
    onLattice =
        new Lazy<>(
            () ->
                scene.skeleton().order() == 1
                    ? this
                    : new DiscreteProblem(
                        scene.with(spaces.lattice().skeleton()),
                        spaces.lattice(),
                        assembly,
                        monitor));
    validRows = new Lazy<>(spaces::validRows);
    extinction = new Lazy<>(() -> validRows(bloch).times(calderon().plus(local.ofExtinction())));
  }

  private LinearOperator validRows(Bloch own) {
    return own.equals(Bloch.ZERO)
        ? validRows.get()
        : BlochPhases.of(spaces, own, 1)
            .times(validRows.get())
            .times(BlochPhases.of(spaces, own, -1));
  }

  @Override
  public synchronized Problem under(IncidentField source) {
    Bloch other = Bloch.of(scene, source);
    if (other.equals(bloch)) {
      return this;
    }
    if (slanted == null || !slanted.bloch.equals(other)) {
      slanted = new DiscreteProblem(scene, spaces, other, assembly.fresh(), monitor);
    }
    return slanted;
  }

  @Override
  public Optional<LinearOperator> phases(int power) {
    return bloch.equals(Bloch.ZERO)
        ? Optional.empty()
        : Optional.of(BlochPhases.of(spaces, bloch, power));
  }

  private DomainTerms termsOf(int domain) {
    Boundary boundary = spaces.boundaries().get(domain);
    Boundary closed = lowFrequency.guardsLoopsOf(domain) ? boundary : null;
    Green green = background.green(scene, domain, bloch);
    return isDirectOnly(green)
        ? new MaxwellTerms(
            boundary.rwg(), boundary.rwg(), scene.medium(domain), scene.wavenumber(), closed)
        : new RegionTerms(scene, spaces, domain, green, assembly.quadrature(), closed);
  }

  private boolean isDirectOnly(Green green) {
    return green.repetition(assembly.quadrature()).isEmpty()
        && green.remainder(assembly.quadrature()).isEmpty();
  }

  /** In a lattice it is that for a slanting wave, whose neighbours' matrices are not symmetric. */
  long estimateBytes() {
    return BYTES_BESIDE_OPERATORS * spaces.size()
        + ofDomains.stream().map(Lazy::get).mapToLong(DomainTerms::furtherBytes).sum()
        + forms().stream()
            .mapToLong(
                form -> (form.kernel().cell().isPresent() ? 2 : 1) * assembly.estimateBytes(form))
            .sum();
  }

  /** Those of the domains' own operators. */
  List<Form> forms() {
    return ofDomains.stream().map(Lazy::get).flatMap(DomainTerms::forms).toList();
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
  public Problem onLattice() {
    return onLattice.get();
  }

  @Override
  public LinearOperator maxwell(Basis test, Basis trial, int domain) {
    boolean isRefined = test.mesh().triangleCount() == 6 * scene.skeleton().mesh().triangleCount();
    return maxwell(test, trial, domain, isRefined ? REFINED_SLACK : 1);
  }

  private LinearOperator maxwell(Basis test, Basis trial, int domain, double slack) {
    lowFrequency.warnOfOtherBlocks();
    double allowed = lowFrequency.needsEveryDigit() ? 1 : slack;
    if (!isDirectOnly(background.green(scene, domain))) {
      throw new IllegalStateException("this background gives only its own boundary's block");
    }
    return new MaxwellTerms(test, trial, scene.medium(domain), scene.wavenumber(), null)
        .block(form -> assembly.operators(form, allowed));
  }

  @Override
  public LinearOperator dualCalderon(int domain, int medium) {
    DualSpace duals = spaces.boundaries().get(domain).duals();
    return duals.preconditioner(
        maxwell(duals.basis(), duals.basis(), medium, PRECONDITIONER_SLACK));
  }

  @Override
  public LinearOperator calderon(int domain) {
    lowFrequency.warnOfOwnBlocks();
    if (ofDomains.get(domain).get() instanceof RegionTerms own
        && own.isCut()
        && !lowFrequency.isBareMetal()) {
      lowFrequency.warnOfCutLoops();
    }
    return ofDomains.get(domain).get().block(form -> assembly.operators(form, 1));
  }

  @Override
  public LinearOperator calderon() {
    return calderon.get();
  }

  @Override
  public LinearOperator extinction() {
    return extinction.get();
  }

  @Override
  public LinearOperator impedanceCondition() {
    return local.remainingCondition();
  }

  /** On closed boundaries the identity N/2 cancels between single traces. */
  @Override
  public LinearOperator singleTrace() {
    return spaces.isUncut() ? calderon() : extinction().plus(impedanceCondition());
  }

  @Override
  public Complex impedanceOn(int triangle, DualSpace duals) {
    return local.impedanceOn(triangle, duals);
  }

  @Override
  public double[] dissipated(ComplexMatrix traces) {
    return local.dissipated(traces);
  }

  @Override
  public LinearOperator starScaling(int power) {
    return lowFrequency.starScaling(power);
  }

  @Override
  public double[] cavityWeights() {
    return Cavities.weights(scene);
  }

  @Override
  public Optional<LoopSplit> loopSplit() {
    return lowFrequency.loopSplit();
  }

  @Override
  public ComplexMatrix tested(Basis test, int domain, List<? extends IncidentField> fields) {
    return RightSides.tested(test, scene, domain, dressed(fields));
  }

  private List<IncidentField> dressed(List<? extends IncidentField> fields) {
    return fields.stream().map(bare -> background.dress(scene, bare)).toList();
  }

  @Override
  public ComplexMatrix excitation(List<? extends IncidentField> fields) {
    ComplexMatrix rows = new ComplexMatrix(spaces.size(), 2 * fields.size());
    List<IncidentField> dressed = dressed(fields);
    for (int domain = 0; domain < ofDomains.size(); domain++) {
      Boundary boundary = spaces.boundaries().get(domain);
      ComplexMatrix tested = RightSides.tested(boundary.rwg(), scene, domain, dressed);
      rows.setRows(boundary.offset(), Operators.halvesSideBySide(tested));
    }
    for (int column = 0; column < fields.size(); column++) {
      for (Feed feed : fields.get(column).feeds()) {
        rows.column(column).add(feed.voltage().negated(), feed.fluxes(spaces));
      }
    }
    ComplexMatrix stacked = Operators.halvesStacked(rows);
    for (List<Integer> group : Bloch.groups(scene, fields)) {
      ComplexMatrix own = ComplexMatrix.sideBySide(group.stream().map(stacked::column).toList());
      own.setRows(0, validRows(Bloch.of(scene, fields.get(group.get(0)))).apply(own));
    }
    return stacked;
  }
}
