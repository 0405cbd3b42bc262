package org.juncta.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.OperatorFamily;
import org.juncta.algebra.Operators;
import org.juncta.algebra.Slab;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.Kernel;
import org.juncta.api.physics.Medium;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Boundary;

/** T and K between two bases, as a sum of stored forms that each keep their digits. */
final class MaxwellTerms implements DomainTerms {
  /**
   * On loops T is smaller than its entries by (κh)². Below this κh on any triangle, rounding and
   * compression would show there, so its two terms are kept apart.
   */
  private static final double LEAST_JOINT_PHASE = 0.04;

  /** Between loops K's static part is zero. Below this mean κh, its quadrature error would show. */
  private static final double LEAST_DYNAMIC_PHASE = 0.01;

  private final Basis test;
  private final Basis trial;
  private final Complex impedance;
  private final List<StoredTerm> terms = new ArrayList<>();

  /** A stored form, and what makes it act as a part of T and, if it has two matrices, of K. */
  private record StoredTerm(Form form, UnaryOperator<OperatorFamily> action) {}

  /** A stored family between other maps. */
  private record Derived(
      Function<ComplexMatrix, List<ComplexMatrix>> onVectors, Function<Slab, List<Slab>> onSlabs)
      implements OperatorFamily {
    @Override
    public List<ComplexMatrix> apply(ComplexMatrix x) {
      return onVectors.apply(x);
    }

    @Override
    public List<Slab> applyToSlab(Slab x) {
      return onSlabs.apply(x);
    }

    @Override
    public long bytes() {
      return 0;
    }
  }

  /**
   * @param boundary the closed one whose own operators these are, which then hold at any frequency
   */
  MaxwellTerms(
      Basis test, Basis trial, Medium medium, double inVacuum, @Nullable Boundary boundary) {
    this(test, trial, medium, new Kernel.Helmholtz(medium.index().times(inVacuum)), boundary);
  }

  /** For any kernel that is a sum of the medium's own. */
  MaxwellTerms(Basis test, Basis trial, Medium medium, Kernel waves, @Nullable Boundary boundary) {
    Complex wavenumber = waves.farWavenumber();
    impedance = medium.impedance();
    this.test = test;
    this.trial = trial;
    if (trial.size() == 0) {
      return;
    }
    Form direct = Form.maxwell(test, trial, wavenumber);
    Form joint = new Form(test, trial, waves, direct.current(), direct.charge(), true);
    if (!needsChargesApart(trial, wavenumber.abs())) {
      terms.add(new StoredTerm(joint, UnaryOperator.identity()));
      return;
    }
    addCharges(joint);
    boolean isStatic = wavenumber.abs() * edges(trial).average().orElse(0) < LEAST_DYNAMIC_PHASE;
    boolean splitStatic = boundary != null && isStatic;
    Kernel kernel = splitStatic ? new Kernel.Dynamic(wavenumber) : joint.kernel();
    // A storage may apply a block through sums of T and K, in whose rounding this T would drown.
    terms.add(
        new StoredTerm(
            new Form(test, trial, kernel, joint.current(), Complex.ZERO, true),
            stored -> isStatic ? new Derived(stored::apply, stored::applyToSlab) : stored));
    if (boundary != null && splitStatic) {
      Form statics =
          new Form(
              test, trial, new Kernel.Helmholtz(Complex.ZERO), joint.current(), Complex.ZERO, true);
      terms.add(new StoredTerm(statics, stored -> withoutLoopCoupling(stored, boundary)));
    }
  }

  static boolean needsChargesApart(Basis basis, double wavenumber) {
    return edges(basis).anyMatch(length -> wavenumber * length < LEAST_JOINT_PHASE);
  }

  /** The longest edge under each term of each function. */
  private static DoubleStream edges(Basis basis) {
    SparseMatrix weights = basis.weights();
    return IntStream.range(0, weights.nonZeros())
        .mapToDouble(
            k -> basis.mesh().triangle(weights.column(k) / basis.element().shapes()).longestEdge());
  }

  private void addCharges(Form joint) {
    Charges tested = Charges.of(test);
    Charges radiating = joint.isSymmetric() ? tested : Charges.of(trial);
    SparseMatrix spread = tested.net().transposed();
    SparseMatrix net = radiating.net();
    Form charges =
        new Form(
            tested.clouds(),
            radiating.clouds(),
            joint.kernel(),
            Complex.ZERO,
            joint.charge(),
            false);
    UnaryOperator<OperatorFamily> action =
        stored ->
            new Derived(
                x -> List.of(spread.apply(stored.apply(net.apply(x)).get(0))),
                x -> List.of(spread.applyToSlab(stored.applyToSlab(net.applyToSlab(x)).get(0))));
    terms.add(new StoredTerm(charges, action));
  }

  /**
   * Between a local loop and any current without charge, K's static part is zero. Whatever the
   * stored matrix gives there is error.
   */
  private static OperatorFamily withoutLoopCoupling(OperatorFamily statics, Boundary boundary) {
    LinearOperator loops = boundary.loops();
    Optional<LinearOperator> handles = boundary.handles();
    return new Derived(
        x -> withoutLoopCoupling(statics, loops, handles, x),
        x -> withoutLoopCoupling(statics, loops, handles, x));
  }

  private static List<ComplexMatrix> withoutLoopCoupling(
      OperatorFamily statics,
      LinearOperator loops,
      Optional<LinearOperator> handles,
      ComplexMatrix x) {
    int count = x.columns();
    List<ComplexMatrix> parts = new ArrayList<>(List.of(x, loops.apply(x)));
    handles.ifPresent(projector -> parts.add(projector.apply(x)));
    List<ComplexMatrix> products = statics.apply(ComplexMatrix.sideBySide(parts));
    ComplexMatrix ofLoops = products.get(1).columnRange(count, 2 * count);
    ComplexMatrix error =
        handles.isEmpty()
            ? loops.apply(ofLoops)
            : loops
                .apply(ofLoops.plus(products.get(1).columnRange(2 * count, 3 * count)))
                .plus(handles.get().apply(ofLoops));
    return List.of(
        products.get(0).columnRange(0, count), products.get(1).columnRange(0, count).minus(error));
  }

  private static List<Slab> withoutLoopCoupling(
      OperatorFamily statics, LinearOperator loops, Optional<LinearOperator> handles, Slab x) {
    List<Slab> products = statics.applyToSlab(x);
    Slab ofLoops = statics.applyToSlab(loops.applyToSlab(x)).get(1);
    Slab error =
        handles.isEmpty()
            ? loops.applyToSlab(ofLoops)
            : loops
                .applyToSlab(ofLoops.plus(statics.applyToSlab(handles.get().applyToSlab(x)).get(1)))
                .plus(handles.get().applyToSlab(ofLoops));
    return List.of(products.get(0), products.get(1).minus(error));
  }

  @Override
  public Stream<Form> forms() {
    return terms.stream().map(StoredTerm::form);
  }

  /** [K, −ηT; T/η, K]. */
  @Override
  public LinearOperator block(Function<Form, OperatorFamily> stored) {
    List<OperatorFamily> actions =
        terms.stream().map(term -> term.action.apply(stored.apply(term.form))).toList();
    return LinearOperator.of(
        2 * test.size(),
        2 * trial.size(),
        traces -> {
          ComplexMatrix currents = Operators.halvesSideBySide(traces);
          ComplexMatrix rows = new ComplexMatrix(test.size(), currents.columns());
          for (OperatorFamily action : actions) {
            rows.add(
                Complex.ONE,
                action.applyAsBlock(currents, impedance.negated(), impedance.reciprocal()));
          }
          return Operators.halvesStacked(rows);
        },
        traces -> {
          Slab electric = traces.zeros(test.size());
          Slab magnetic = electric;
          for (OperatorFamily action : actions) {
            List<Slab> ofM = action.applyToSlab(traces.rowRange(0, trial.size()));
            List<Slab> ofJ = action.applyToSlab(traces.rowRange(trial.size(), traces.rows()));
            electric = electric.plus(ofJ.get(0).times(impedance.negated()));
            magnetic = magnetic.plus(ofM.get(0).times(impedance.reciprocal()));
            if (ofM.size() > 1) {
              electric = electric.plus(ofM.get(1));
              magnetic = magnetic.plus(ofJ.get(1));
            }
          }
          return Slab.stacked(electric, magnetic);
        });
  }
}
