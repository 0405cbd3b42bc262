package org.juncta.assembly.vector;

import static org.juncta.api.assembly.PairKernels.LANES;
import static org.juncta.api.assembly.PairKernels.SAMPLES;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.RunKernels.View;
import org.juncta.algebra.ScalarDenseKernels;
import org.juncta.algebra.Slab;
import org.juncta.api.assembly.PairKernels;
import org.juncta.api.assembly.RemainderKernels;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VectorKernelsTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({"0, 0", "6, 0", "3000, 0", "4, -2", "0, -30", "5, 0.5"})
  void theHelmholtzKernelMatchesTheLibraryFunctions(double re, double im) {
    Complex minusIk = new Complex(im, -re);
    double[] distances = random.doubles(SAMPLES, 1e-3, 1).toArray();
    double[] values = new double[4 * SAMPLES];
    new VectorPairKernels().helmholtz(distances, SAMPLES, new Complex(re, im), values);
    for (int i = 0; i < SAMPLES; i++) {
      double r = distances[i];
      Complex green = minusIk.times(r).exp().times(1 / r);
      Complex slope = green.times(minusIk.times(r).minus(Complex.ONE)).times(1 / (r * r));
      assertEquals(0, green.minus(new Complex(values[i], values[SAMPLES + i])).abs(), 1e-9 / r);
      assertEquals(
          0,
          slope.minus(new Complex(values[2 * SAMPLES + i], values[3 * SAMPLES + i])).abs(),
          1e-9 * (1 + minusIk.abs()) / (r * r * r));
    }
  }

  @Test
  void reactionsMatchTheirDefinition() {
    int step = PairKernels.LANE_STEP;
    int size = PairKernels.STRENGTHS;
    double[] values = random.doubles(4 * SAMPLES).toArray();
    double[] sources = random.doubles(9L * size).toArray();
    double[] tests = random.doubles(3L * size * step).toArray();
    double[] sums = random.doubles(3L * 6 * step).toArray();
    double[] expected = sums.clone();
    new VectorPairKernels().addReactions(values, sources, 2, 9, tests, 3, sums);
    int[] partner = {0, 1, 2, 3, 4, 5, 6, 0, 1, 2};
    int[] own = {0, 1, 2, 3, 0, 1, 2, 4, 5, 6};
    for (int at = 0; at < expected.length; at++) {
      int sum = at / step % 3;
      int run = at / step / 3 % 2 + (sum == 2 ? 2 : 0);
      for (int q = 2; q < 9; q++) {
        for (int k = new int[] {0, 3, 4}[sum]; k < new int[] {3, 4, 10}[sum]; k++) {
          expected[at] +=
              values[run * SAMPLES + (q - 2) * step + at % step]
                  * sources[size * q + partner[k]]
                  * tests[(at / step / 6 * size + own[k]) * step + at % step];
        }
      }
    }
    assertArrayEquals(expected, sums, 1e-12);
  }

  @Test
  void localMatricesMatchTheirDefinition() {
    double[] frames = random.doubles(15 * LANES, -1, 1).toArray();
    double[] point = {0.2, 0.3, 0.6, 0.1};
    double[] moments = new double[36 * LANES];
    Arrays.setAll(
        moments,
        at ->
            (at / LANES / 9 + 1)
                * factor(point, 0, at / LANES % 9 / 3)
                * factor(point, 2, at / LANES % 3));
    double[] entries = new double[PairKernels.ENTRY_RUNS * LANES];
    Complex current = new Complex(0.5, -2);
    Complex charge = new Complex(3, 1);
    new VectorPairKernels().localMatrices(frames, moments, LANES, current, charge, 4, entries);
    for (int lane = 0; lane < LANES; lane++) {
      Triangle test = triangle(frames, lane, edge(frames, lane, 0), 1);
      Triangle trial = triangle(frames, lane, Vector3.ZERO, 3);
      Vector3 x = test.at(point[0], point[1]);
      Vector3 y = trial.at(point[2], point[3]);
      for (int entry = 0; entry < 9; entry++) {
        Vector3 f = x.minus(test.corner(entry / 3)).times(0.5);
        Vector3 g = y.minus(trial.corner(entry)).times(0.5);
        Complex first = current.times(f.dot(g)).plus(charge).times(new Complex(1, 2));
        double curl = f.dot(x.minus(y).cross(g));
        double[] expected = {first.re(), first.im(), 3 * curl, 4 * curl};
        for (int part = 0; part < 4; part++) {
          assertEquals(expected[part], entries[(4 * entry + part) * LANES + lane], 1e-12);
        }
      }
    }
  }

  private static double factor(double[] point, int first, int which) {
    return which == 0 ? 1 : point[first + which - 1];
  }

  private static Triangle triangle(double[] frames, int lane, Vector3 origin, int firstEdge) {
    return new Triangle(
        origin,
        origin.plus(edge(frames, lane, firstEdge)),
        origin.plus(edge(frames, lane, firstEdge + 1)));
  }

  private static Vector3 edge(double[] frames, int lane, int number) {
    int at = 3 * number * LANES + lane;
    return new Vector3(frames[at], frames[at + LANES], frames[at + 2 * LANES]);
  }

  @Test
  void helicalAndSparseRowsMatchThePlainLoops() {
    float[] matrix = floats(300);
    double[] x = random.doubles(160).toArray();
    int[] columns = random.ints(33, 0, 40).toArray();
    assertAlike(
        (kernels, y) -> {
          double[] ends = Arrays.copyOf(x, 64);
          kernels.mirroredHelicalRow(matrix, 7, 41, 5, x, y, ends);
          System.arraycopy(ends, 0, y, 160, 4);
        });
    assertAlike((kernels, sums) -> kernels.sparseStrip(matrix, columns, x, sums));
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 4", "6, 5, 12", "8, 3, 16"})
  void theLoopsOverRunsMatchThePlainOnes(int rows, int inner, int width) {
    double[] values = random.doubles(400).toArray();
    float[] matrix = floats(200);
    View a = new View(values, 3, rows).transposed();
    View b = new View(values, 5, width + 1);
    double[][] left =
        Stream.generate(() -> random.doubles(400).toArray()).limit(inner).toArray(double[][]::new);
    double[][] right = Collections.nCopies(inner, values).toArray(double[][]::new);
    assertAlike(
        (own, c) -> own.runs().multiply(rows, inner, width, a, b, new View(c, 2, width + 3)));
    assertAlike((own, c) -> own.runs().butterflies(rows, width, c, c));
    assertAlike((own, c) -> own.runs().addProducts(left, right, c));
    assertAlike((own, c) -> own.runs().combine(rows, width, matrix, values, c));
    assertAlike((own, c) -> own.runs().project(rows, width, matrix, values, c));
  }

  private float[] floats(int length) {
    float[] values = new float[length];
    for (int i = 0; i < length; i++) {
      values[i] = random.nextFloat();
    }
    return values;
  }

  /** The two kinds of kernels leave the same in an array. */
  private void assertAlike(BiConsumer<DenseKernels, double[]> work) {
    double[] fast = random.doubles(400).toArray();
    double[] plain = fast.clone();
    work.accept(new VectorDenseKernels(), fast);
    work.accept(new ScalarDenseKernels(), plain);
    assertArrayEquals(plain, fast, 1e-13);
  }

  @Test
  void mirroredRowsMatchThePlainLoop() {
    float[] matrix = floats(200);
    double[] x = random.doubles(160).toArray();
    double[] y = random.doubles(160).toArray();
    double[] ends = random.doubles(64).toArray();
    double[] plainY = y.clone();
    double[] plainEnds = ends.clone();
    new VectorDenseKernels().mirroredRows(matrix, 32, 41, 5, x, y, ends);
    new ScalarDenseKernels().mirroredRows(matrix, 32, 41, 5, x, plainY, plainEnds);
    assertArrayEquals(plainY, y, 1e-13);
    assertArrayEquals(Arrays.copyOf(plainEnds, 8), Arrays.copyOf(ends, 8), 1e-13);
  }

  @ParameterizedTest
  @CsvSource({"9, 64, 64", "8, 5, 64", "4, 1, 2"})
  void theSlabKernelsMatchThePlainLoops(int to, int count, int length) {
    double[][] weights = slabRows(10);
    double[][] rows = slabRows(count);
    double[][] fast = slabRows(10);
    double[][] plain = Arrays.stream(fast).map(double[]::clone).toArray(double[][]::new);
    new VectorDenseKernels().addProduct(weights, 1, to, rows, count, length, fast);
    new ScalarDenseKernels().addProduct(weights, 1, to, rows, count, length, plain);
    new VectorDenseKernels().combineRows(weights[0], rows, count, fast[0]);
    new ScalarDenseKernels().combineRows(weights[0], rows, count, plain[0]);
    for (int i = 0; i < plain.length; i++) {
      assertArrayEquals(Arrays.copyOf(plain[i], length), Arrays.copyOf(fast[i], length), 1e-13);
    }
  }

  private double[][] slabRows(int count) {
    double[][] rows = new double[count][];
    Arrays.setAll(rows, i -> random.doubles(Slab.ROW_LENGTH, -1, 1).toArray());
    return rows;
  }

  @Test
  void aCombinationAndAnInnerProductMatchThePlainLoops() {
    ComplexMatrix x = new ComplexMatrix(50, 5);
    for (int i = 0; i < 250; i++) {
      x.set(i % 50, i / 50, new Complex(random.nextDouble(), random.nextDouble()));
    }
    double[] factors = random.doubles(8).toArray();
    ComplexMatrix fast = x.column(4).copy();
    ComplexMatrix plain = fast.copy();
    new VectorDenseKernels().addCombination(fast.re(0), fast.im(0), 3, 48, x, factors, 4);
    new ScalarDenseKernels().addCombination(plain.re(0), plain.im(0), 3, 48, x, factors, 4);
    assertEquals(0, fast.minus(plain).norm(), 1e-13);
    Complex product = new VectorDenseKernels().innerProduct(x.column(0), x.column(1));
    assertEquals(0, product.minus(x.column(0).innerProduct(x.column(1))).abs(), 1e-13);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 8, 15})
  void aRemaindersKernelsMatchThePlainLoops(int shapes) {
    Random numbers = new Random(shapes);
    IntFunction<float[]> noise =
        size -> {
          float[] values = new float[size];
          IntStream.range(0, size).forEach(i -> values[i] = numbers.nextFloat() - 0.5f);
          return values;
        };
    float[][] nodes = {noise.apply(48), noise.apply(48), noise.apply(48)};
    float[] weights = noise.apply(3);
    float[] given = noise.apply(6 * RemainderKernels.SAMPLE);
    float[] components = noise.apply(RemainderKernels.COMPONENTS * shapes * 6);
    int padded = RemainderKernels.padded(shapes);
    List<float[]> results = new ArrayList<>();
    for (RemainderKernels kernels :
        List.of(RemainderKernels.SCALAR, new VectorRemainderKernels())) {
      float[] node = new float[RemainderKernels.NODE];
      float[] samples = given.clone();
      float[] fields = new float[2 * shapes * RemainderKernels.FIELDS];
      float[] sums = new float[RemainderKernels.SUMS * padded * shapes];
      kernels.interpolate(nodes, weights, node);
      kernels.addSample(node, 0.3f, -0.7f, samples, RemainderKernels.SAMPLE);
      kernels.gather(samples, 2, components, 1, 1, 3, shapes, fields);
      kernels.addTested(
          fields, 2, components, 3, shapes, new float[2 * padded * RemainderKernels.SUMS], sums);
      results.add(sums);
    }
    assertArrayEquals(results.get(0), results.get(1), 1e-6f);
  }
}
