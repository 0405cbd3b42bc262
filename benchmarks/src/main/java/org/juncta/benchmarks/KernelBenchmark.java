package org.juncta.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.Lazy;
import org.juncta.algebra.OperatorFamily;
import org.juncta.algebra.Parallel;
import org.juncta.algebra.ScalarDenseKernels;
import org.juncta.api.Monitor;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.OperatorOptions;
import org.juncta.api.assembly.PairKernels;
import org.juncta.api.space.Basis;
import org.juncta.assembly.DenseStorage;
import org.juncta.assembly.quadrature.GalerkinIntegrator;
import org.juncta.assembly.quadrature.ScalarPairKernels;
import org.juncta.assembly.vector.VectorDenseKernels;
import org.juncta.assembly.vector.VectorPairKernels;
import org.juncta.mesh.MeshLoader;
import org.juncta.space.SpaceProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** JMH: dense T and K on a cube of 1,766 triangles at κ = 6, and what bounds them. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class KernelBenchmark {
  /** Enough copies of the operators to overflow the caches. */
  static final int COPIES = 8;

  static final int STREAM_FLOATS = 1 << 27;

  /** A row of T and one of K, real and imaginary. */
  static final int CACHED_FLOATS = 4 * 336;

  static final int CACHED_PASSES = 100_000;

  static final Complex WAVENUMBER = Complex.real(6);

  @Param({"vector", "scalar"})
  public String kernels;

  @Param({"1", "2"})
  public int threads;

  @Param({"1e-3"})
  public double quadrature = OperatorOptions.DEFAULT_QUADRATURE;

  private PairKernels pairKernels;
  private DenseKernels denseKernels;
  private DenseStorage storage;
  Form form;
  private ComplexMatrix currents;
  private final Lazy<List<OperatorFamily>> copies =
      new Lazy<>(() -> Stream.generate(this::assemble).limit(COPIES).toList());
  private final Lazy<float[]> stream = new Lazy<>(() -> new float[STREAM_FLOATS]);
  private final double[] distances = new Random(1).doubles(PairKernels.SAMPLES, 0.1, 2).toArray();
  private final double[] values = new double[4 * PairKernels.SAMPLES];

  @Setup
  public void setUp() {
    System.setProperty("juncta.threads", Integer.toString(threads));
    boolean vector = kernels.equals("vector");
    pairKernels = vector ? new VectorPairKernels() : new ScalarPairKernels();
    denseKernels = vector ? new VectorDenseKernels() : new ScalarDenseKernels();
    storage = new DenseStorage(denseKernels);
    Basis rwg =
        new SpaceProvider()
            .spaces(new MeshLoader().load(Commands.mesh("benchmarks/cube.geo", 0.095)))
            .boundaries()
            .get(0)
            .rwg();
    form = Form.maxwell(rwg, rwg, WAVENUMBER);
    currents = new ComplexMatrix(rwg.size(), 2);
    Arrays.fill(currents.re(0), 1);
    Arrays.fill(currents.im(1), 1);
  }

  @Benchmark
  public OperatorFamily assemble() {
    return storage.store(
        new GalerkinIntegrator(pairKernels).entries(form, quadrature), 0, Monitor.SILENT);
  }

  @Benchmark
  public double[] evaluate() {
    pairKernels.helmholtz(distances, distances.length, WAVENUMBER, values);
    return values;
  }

  @Benchmark
  public List<ComplexMatrix> multiply() {
    return copies.get().stream()
        .map(operators -> operators.applyAsBlock(currents, Complex.real(-1), Complex.ONE))
        .toList();
  }

  /** The product's arithmetic alone, on each thread. */
  @Benchmark
  public List<double[]> cachedProduct() {
    return Parallel.map(
        threads,
        thread -> {
          float[] rows = new float[2 * CACHED_FLOATS];
          double[] x = new double[CACHED_FLOATS];
          double[] y = new double[CACHED_FLOATS];
          double[] ends = new double[8 * DenseKernels.STRIP];
          int plane = CACHED_FLOATS / 4;
          for (int pass = 0; pass < CACHED_PASSES; pass++) {
            denseKernels.mirroredHelicalRow(rows, 0, plane, plane / DenseKernels.STRIP, x, y, ends);
          }
          return y;
        });
  }

  /** Touches each cache line once: the most that memory gives. */
  @Benchmark
  public List<Integer> read() {
    float[] floats = stream.get();
    int run = floats.length / 64;
    return Parallel.map(
        64,
        part -> {
          int bits = 0;
          for (int i = part * run; i < (part + 1) * run; i += 16) {
            bits |= Float.floatToRawIntBits(floats[i]);
          }
          return bits;
        });
  }
}
