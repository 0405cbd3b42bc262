package org.juncta.benchmarks;

import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.juncta.api.assembly.PairKernels;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmark with the start script's JVM options, and sets it beside bempp-cl. */
final class KernelTable {
  private KernelTable() {}

  static void print() {
    double scalar = seconds("assemble", "scalar", 1);
    double one = seconds("assemble", "vector", 1);
    double two = seconds("assemble", "vector", 2);
    Optional<Double> bempp = Peers.bempp();
    double base = bempp.orElse(scalar);
    bempp.ifPresent(seconds -> row("bempp-cl, 1 thread", seconds, base));
    row("Juncta, scalar, 1 thread", scalar, base);
    row("Juncta, 1 thread", one, base);
    row("Juncta, 2 threads", two, base);
    System.out.printf(Locale.ROOT, "two threads are %.2f times as fast as one%n", one / two);
    System.out.printf(
        Locale.ROOT,
        "the bare kernel: %.0f million evaluations a second on one thread%n",
        PairKernels.SAMPLES / seconds("evaluate", "vector", 1) / 1e6);
    KernelBenchmark sample = new KernelBenchmark();
    sample.kernels = "vector";
    sample.threads = 2;
    sample.setUp();
    double product =
        KernelBenchmark.COPIES * sample.assemble().bytes() / seconds("multiply", "vector", 2) / 1e9;
    double memory = 4.0 * KernelBenchmark.STREAM_FLOATS / seconds("read", "vector", 2) / 1e9;
    System.out.printf(
        Locale.ROOT,
        "products on two threads: %.1f GB/s, %.0f %% of memory's %.1f GB/s%n",
        product,
        100 * product / memory,
        memory);
  }

  private static double seconds(String method, String kernels, int threads) {
    try {
      return new Runner(
              new OptionsBuilder()
                  .include(KernelBenchmark.class.getName() + "." + method)
                  .param("kernels", kernels)
                  .param("threads", Integer.toString(threads))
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

  private static void row(String solver, double seconds, double base) {
    System.out.printf(
        Locale.ROOT, "%-26s %7.3f s %6.1f times as fast%n", solver, seconds, base / seconds);
  }
}
