package org.juncta.lattice.wave;

import static org.juncta.api.background.Strata.MOMENTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.algebra.Parallel;
import org.juncta.api.background.Strata;
import org.juncta.api.space.Basis;
import org.juncta.lattice.ewald.Grazing;

/**
 * What the orders carry between the functions of a basis, from (j; m) to an E row and an H row: all
 * that the interfaces make of them, and the direct field of those that graze.
 */
public final class OrderSum {
  /** So many rows of moments stay in the cache while the columns of a product go by. */
  private static final int ROWS_AT_ONCE = 256;

  private final Harmonics harmonics;
  private final Moments moments;
  private final DenseKernels kernels;
  private final int size;
  private final int[] regions;

  private OrderSum(Harmonics harmonics, Basis basis, DenseKernels kernels) {
    this.harmonics = harmonics;
    this.kernels = kernels;
    moments = Moments.of(basis, harmonics);
    size = basis.size();
    regions = moments.regions();
  }

  /** Empty if there are no such orders. */
  public static Optional<LinearOperator> of(
      Harmonics harmonics, Basis basis, DenseKernels kernels) {
    OrderSum sum = new OrderSum(harmonics, basis, kernels);
    List<List<Harmonic>> summed = harmonics.summed();
    List<Shell> shells =
        Parallel.map(summed.size(), i -> sum.new Shell(summed.get(i))).stream()
            .filter(shell -> !shell.links.isEmpty())
            .toList();
    int size = basis.size();
    UnaryOperator<ComplexMatrix> product =
        x -> {
          ComplexMatrix currents = Operators.halvesSideBySide(x);
          ComplexMatrix rows = new ComplexMatrix(size, currents.columns());
          for (int from = 0; from < shells.size(); from += 4 * Parallel.threads()) {
            List<Shell> some =
                shells.subList(from, Math.min(shells.size(), from + 4 * Parallel.threads()));
            Parallel.map(some.size(), i -> some.get(i).apply(currents))
                .forEach(part -> rows.add(Complex.ONE, part));
          }
          return Operators.halvesStacked(rows);
        };
    return shells.isEmpty()
        ? Optional.empty()
        : Optional.of(LinearOperator.of(2 * size, 2 * size, product));
  }

  /** One order's matrix between the moments of two profiles. */
  private record OrderLink(
      int order, MomentBlock test, MomentBlock trial, ComplexMatrix rows, double factor) {}

  /** The direct field of an order that grazes, as a {@link Strata.Bounce#rows}. */
  private ComplexMatrix grazing(Harmonic harmonic, int region) {
    Complex wave = harmonic.decay(region).times(2).reciprocal();
    Complex minusIk = harmonics.wavenumber(region).times(new Complex(0, -1));
    Complex impedance = harmonics.bare().media().get(region).impedance();
    Complex curl = wave.times(new Complex(0, harmonic.level()));
    ComplexMatrix rows = new ComplexMatrix(2 * MOMENTS, 2 * MOMENTS);
    for (int own = 0; own <= MOMENTS; own += MOMENTS) {
      Complex like = wave.times(own == 0 ? impedance.negated() : impedance.reciprocal());
      for (int moment = Moments.U; moment <= Moments.CHARGE; moment++) {
        rows.set(
            own + moment,
            own + moment,
            moment == Moments.CHARGE ? like.over(minusIk) : like.times(minusIk));
      }
      rows.set(own + Moments.V, MOMENTS - own + Moments.Z, curl);
      rows.set(own + Moments.Z, MOMENTS - own + Moments.V, curl.negated());
    }
    return rows;
  }

  /** A chunk of orders of about one level. */
  private final class Shell {
    final List<OrderLink> links = new ArrayList<>();
    private final Map<Profile, MomentBlock> blocks = new LinkedHashMap<>();

    Shell(List<Harmonic> chunk) {
      Function<Profile, MomentBlock> block =
          profile -> blocks.computeIfAbsent(profile, any -> new MomentBlock(chunk, profile));
      double perArea = 1 / harmonics.cell().area();
      for (int i = 0; i < chunk.size(); i++) {
        Harmonic harmonic = chunk.get(i);
        for (Strata.Bounce bounce : harmonic.response().bounces()) {
          if (Arrays.binarySearch(regions, bounce.test().region()) >= 0) {
            Strata strata = harmonics.bare().strata().orElseThrow();
            MomentBlock test = block.apply(Profile.of(strata, bounce.test()));
            MomentBlock trial = block.apply(Profile.of(strata, bounce.trial()));
            links.add(new OrderLink(i, test, trial, bounce.rows(), perArea * harmonic.kept()));
          }
        }
        for (int region : regions) {
          if (Grazing.is(harmonic.vector(), harmonics.wavenumber(region))) {
            MomentBlock own = block.apply(Profile.constant(region));
            links.add(new OrderLink(i, own, own, grazing(harmonic, region), perArea));
          }
        }
      }
      links.removeIf(link -> link.test.functions.length == 0 || link.trial.functions.length == 0);
    }

    /** The first half of the columns are of j, and give E rows. */
    ComplexMatrix apply(ComplexMatrix currents) {
      int count = currents.columns() / 2;
      Map<MomentBlock, ComplexMatrix> given = new HashMap<>();
      Map<MomentBlock, ComplexMatrix> taken = new LinkedHashMap<>();
      for (MomentBlock block : blocks.values()) {
        ComplexMatrix own = block.momentsOf(currents);
        given.put(block, own);
        taken.put(block, new ComplexMatrix(own.rows(), own.columns()));
      }
      for (OrderLink link : links) {
        for (int column = 0; column < count; column++) {
          couple(
              link,
              Objects.requireNonNull(given.get(link.trial)),
              Objects.requireNonNull(taken.get(link.test)),
              column);
        }
      }
      ComplexMatrix rows = new ComplexMatrix(size, currents.columns());
      taken.forEach((block, factors) -> block.addTested(factors, rows));
      return rows;
    }

    private static void couple(OrderLink link, ComplexMatrix from, ComplexMatrix to, int column) {
      int count = from.columns() / 2;
      int first = MOMENTS * link.order;
      for (int k = 0; k < 2 * MOMENTS; k++) {
        double a = link.factor * from.re(column + k / MOMENTS * count)[first + k % MOMENTS];
        double b = link.factor * from.im(column + k / MOMENTS * count)[first + k % MOMENTS];
        double[] re = link.rows.re(k);
        double[] im = link.rows.im(k);
        for (int i = 0; (a != 0 || b != 0) && i < 2 * MOMENTS; i++) {
          to.re(column + i / MOMENTS * count)[first + i % MOMENTS] += a * re[i] - b * im[i];
          to.im(column + i / MOMENTS * count)[first + i % MOMENTS] += a * im[i] + b * re[i];
        }
      }
    }
  }

  /** The moments of the functions that one profile reaches, without those that are all zero. */
  private final class MomentBlock {
    final int[] functions;
    private final int all;
    private final int[] kept;
    private final ComplexMatrix test;
    private final ComplexMatrix conjugateTrial;

    MomentBlock(List<Harmonic> chunk, Profile profile) {
      Moments.Products tested = moments.against(chunk, profile, false);
      boolean isReal =
          profile.slope() == 0
              || chunk.stream().allMatch(own -> own.decay(profile.region()).im() == 0);
      ComplexMatrix values = tested.values();
      functions = tested.currents();
      all = values.columns();
      kept = IntStream.range(0, all).filter(i -> values.column(i).norm() > 0).toArray();
      test = kept(values);
      conjugateTrial = isReal ? test : kept(moments.against(chunk, profile, true).values());
    }

    private ComplexMatrix kept(ComplexMatrix values) {
      return kept.length == 0
          ? values
          : ComplexMatrix.sideBySide(Arrays.stream(kept).mapToObj(values::column).toList());
    }

    ComplexMatrix momentsOf(ComplexMatrix currents) {
      ComplexMatrix sums = new ComplexMatrix(all, currents.columns());
      List<ComplexMatrix> own = new ArrayList<>();
      for (int c = 0; c < currents.columns(); c++) {
        ComplexMatrix column = new ComplexMatrix(functions.length, 1);
        for (int i = 0; i < functions.length; i++) {
          column.re(0)[i] = currents.re(c)[functions[i]];
          column.im(0)[i] = currents.im(c)[functions[i]];
        }
        own.add(column);
      }
      int[] live = IntStream.range(0, own.size()).filter(c -> own.get(c).norm() > 0).toArray();
      for (int i = 0; i < kept.length; i++) {
        ComplexMatrix moment = conjugateTrial.column(i);
        for (int c : live) {
          sums.set(kept[i], c, kernels.innerProduct(moment, own.get(c)));
        }
      }
      return sums;
    }

    void addTested(ComplexMatrix factors, ComplexMatrix rows) {
      ComplexMatrix own = new ComplexMatrix(functions.length, rows.columns());
      double[][] packed = new double[rows.columns()][2 * kept.length];
      for (int c = 0; c < packed.length; c++) {
        for (int i = 0; i < kept.length; i++) {
          packed[c][2 * i] = factors.re(c)[kept[i]];
          packed[c][2 * i + 1] = factors.im(c)[kept[i]];
        }
      }
      for (int from = 0; from < functions.length; from += ROWS_AT_ONCE) {
        int to = Math.min(functions.length, from + ROWS_AT_ONCE);
        for (int c = 0; c < packed.length; c++) {
          kernels.addCombination(own.re(c), own.im(c), from, to, test, packed[c], kept.length);
        }
      }
      for (int c = 0; c < packed.length; c++) {
        for (int i = 0; i < functions.length; i++) {
          rows.re(c)[functions[i]] += own.re(c)[i];
          rows.im(c)[functions[i]] += own.im(c)[i];
        }
      }
    }
  }
}
