package org.juncta.benchmarks;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.juncta.algebra.Parallel;

/**
 * Runs other solvers, if they are installed, through the scripts in the folder that JUNCTA_PEERS
 * names.
 */
final class Peers {
  private static final Path SCRIPTS =
      Path.of(System.getenv().getOrDefault("JUNCTA_PEERS", "../shared/peers"));

  private Peers() {}

  record Run(double seconds, double megabytes, Path rcs) {}

  /** The seconds for dense T and K on the cube, on one thread, once compiled. */
  static Optional<Double> bempp() {
    return attempt(
        "bempp-cl",
        () -> {
          String output = script("bempp_run.py", "assemble", "opencl", "1");
          return Commands.numberAfter("full again E: wall", output)
              + Commands.numberAfter("full again H: wall", output);
        });
  }

  /** The whole process on two-cubes, on all cores. */
  static Optional<Run> scuff() {
    return attempt(
        "SCUFF-EM",
        () -> {
          Path work = Commands.SCRATCH.resolve("scuff");
          script(
              "scuff_run.py",
              "examples/two-cubes/mesh.msh",
              "benchmarks/two-cubes-scuff.json",
              work.toString(),
              "--mode",
              "prepare");
          String output =
              script("scuff_time.py", work.toString(), "6", Integer.toString(Parallel.threads()));
          return new Run(
              Commands.numberAfter("'total'", output),
              Commands.numberAfter("peak_rss_mb", output) * 1.048576,
              work.resolve("rcs.csv"));
        });
  }

  private static String script(String name, String... arguments) {
    return Commands.run(
        Map.of(),
        Stream.concat(Stream.of("python", SCRIPTS.resolve(name).toString()), Stream.of(arguments))
            .toList());
  }

  private static <T> Optional<T> attempt(String peer, Supplier<T> run) {
    try {
      return Optional.of(run.get());
    } catch (UncheckedIOException e) {
      List<String> reason = String.valueOf(e.getMessage()).lines().toList();
      System.out.println(
          "SKIPPED "
              + peer
              + ", so ratios are to the scalar kernels: "
              + reason.get(reason.size() - 1));
      return Optional.empty();
    }
  }
}
