package org.juncta.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** An adaptive sweep beside solving each frequency; and metal by LU beside GMRES. */
final class Sweeps {
  private static final Path FAULTS = Path.of("integration-tests/src/test/resources/faults");

  private Sweeps() {}

  static void spectrum() {
    Solve fitted = Solve.of("nanoparticle", "", "wavelength.count=201", "sweep.adaptive=1e-3");
    Solve each = Solve.of("nanoparticle", "", "wavelength.count=201");
    double error = 0;
    for (String key : List.of("scattering_m2", "absorption_m2", "extinction_m2")) {
      double[] exact = figures(each, key);
      double[] own = figures(fitted, key);
      error =
          IntStream.range(0, exact.length)
              .mapToDouble(i -> Math.abs(own[i] / exact[i] - 1))
              .reduce(error, Math::max);
    }
    System.out.printf(
        "%.0f solves in %.1f s, against %.1f s: %.1f times as fast. Cross sections differ by at most %.1e%n",
        fitted.figure("solved_frequencies"),
        fitted.seconds(),
        each.seconds(),
        each.seconds() / fitted.seconds(),
        error);
  }

  private static double[] figures(Solve solve, String key) {
    return Pattern.compile("\"" + key + "\": ([^,\\s]+)")
        .matcher(solve.summary())
        .results()
        .mapToDouble(found -> Double.parseDouble(found.group(1)))
        .toArray();
  }

  static void wires() {
    Path patch = FAULTS.resolve("patch-antenna/case.yaml");
    for (int round = 0; round < 2; round++) {
      Solve.of("two-cubes", "").print("two-cubes", Double.NaN);
      Solve.ofCase(FAULTS.resolve("thin-strip/case.yaml"), "mesh.parameters.L=6000")
          .print("a strip of 6 m", Double.NaN);
      Solve.ofCase(patch, "frequency=2.3 GHz").print("a fed patch", Double.NaN);
      Solve.ofCase(patch, "frequency=2.3 GHz", "solver=gmres")
          .print("the same by GMRES alone", Double.NaN);
    }
  }
}
