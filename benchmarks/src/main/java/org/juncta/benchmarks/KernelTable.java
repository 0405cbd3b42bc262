package org.juncta.benchmarks;

import static java.lang.String.format;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.OperatorFamily;
import org.juncta.algebra.Parallel;
import org.juncta.api.assembly.OperatorOptions;
import org.juncta.api.assembly.PairKernels;
import org.juncta.benchmarks.Comparison.Row;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmark with the start script's JVM options, and sets it beside bempp-cl. */
final class KernelTable {
  /** With this the entries are at least as accurate as bempp-cl's. */
  private static final double FINER = 3e-4;

  private KernelTable() {}

  static Comparison measure() {
    KernelBenchmark vector = sample("vector");
    ReferenceColumns reference =
        new ReferenceColumns(vector.form.trial(), KernelBenchmark.WAVENUMBER.re());
    List<ComplexMatrix> exact = reference.compute();
    List<Row> rows = new ArrayList<>();
    Peers.bempp(reference)
        .map(run -> new Row("bempp-cl", 1, run.seconds(), Double.NaN, errors(run.columns(), exact)))
        .ifPresent(rows::add);
    String scalarErrors = errors(sample("scalar").assemble().apply(reference.selection()), exact);
    rows.add(row("Juncta, scalar kernels", "scalar", 1, scalarErrors));
    OperatorFamily operators = vector.assemble();
    String vectorErrors = errors(operators.apply(reference.selection()), exact);
    rows.add(row("Juncta", "vector", 1, vectorErrors));
    rows.add(row("Juncta", "vector", 2, vectorErrors));
    vector.quadrature = FINER;
    rows.add(
        new Row(
            "Juncta, quadrature " + FINER,
            1,
            seconds("assemble", "vector", 1, FINER),
            Double.NaN,
            errors(vector.assemble().apply(reference.selection()), exact)));
    return new Comparison(
        "assembly",
        rows,
        List.of(
            format(
                "dense T and K on %d triangles; errors are relative 2-norms over %d whole columns,"
                    + " against a finer quadrature",
                reference.basis().mesh().triangleCount(), reference.functions().length),
            kernelLimit(),
            memoryLimit(operators.bytes())));
  }

  private static KernelBenchmark sample(String kernels) {
    KernelBenchmark sample = new KernelBenchmark();
    sample.kernels = kernels;
    sample.threads = Parallel.threads();
    sample.setUp();
    return sample;
  }

  private static Row row(String solver, String kernels, int threads, String errors) {
    return new Row(solver, threads, seconds("assemble", kernels, threads), Double.NaN, errors);
  }

  private static String errors(List<ComplexMatrix> columns, List<ComplexMatrix> exact) {
    return format(
        "T %.1e, K %.1e", error(columns.get(0), exact.get(0)), error(columns.get(1), exact.get(1)));
  }

  private static double error(ComplexMatrix actual, ComplexMatrix exact) {
    return actual.minus(exact).norm() / exact.norm();
  }

  private static String kernelLimit() {
    return format(
        "the bare kernel makes %.0f million evaluations a second on one thread",
        PairKernels.SAMPLES / seconds("evaluate", "vector", 1) / 1e6);
  }

  private static String memoryLimit(long bytes) {
    double product = KernelBenchmark.COPIES * bytes / seconds("multiply", "vector", 2) / 1e9;
    double memory = 4.0 * KernelBenchmark.STREAM_FLOATS / seconds("read", "vector", 2) / 1e9;
    double cached =
        2
            * 4.0
            * KernelBenchmark.CACHED_FLOATS
            * KernelBenchmark.CACHED_PASSES
            / seconds("cachedProduct", "vector", 2)
            / 1e9;
    return format(
        "products on two threads read %.1f GB/s, %.0f %% of the %.1f GB/s that memory gives; from"
            + " the cache their kernel takes %.1f GB/s",
        product, 100 * product / memory, memory, cached);
  }

  private static double seconds(String method, String kernels, int threads) {
    return seconds(method, kernels, threads, OperatorOptions.DEFAULT_QUADRATURE);
  }

  private static double seconds(String method, String kernels, int threads, double quadrature) {
    try {
      return new Runner(
              new OptionsBuilder()
                  .include(KernelBenchmark.class.getName() + "." + method)
                  .param("kernels", kernels)
                  .param("threads", Integer.toString(threads))
                  .param("quadrature", Double.toString(quadrature))
                  .mode(Mode.AverageTime)
                  .timeUnit(TimeUnit.SECONDS)
                  .forks(1)
                  .warmupIterations(3)
                  .warmupTime(TimeValue.seconds(1))
                  .measurementIterations(3)
                  .measurementTime(TimeValue.seconds(1))
                  .jvmArgsAppend(
                      "@runtime-config/src/main/distribution/etc/jvm.options",
                      "-XX:+UseSerialGC",
                      "-XX:+UseTransparentHugePages",
                      "-Xms2g")
                  .verbosity(VerboseMode.SILENT)
                  .shouldFailOnError(true)
                  .build())
          .runSingle()
          .getPrimaryResult()
          .getScore();
    } catch (RunnerException e) {
      throw new IllegalStateException(e);
    }
  }
}
