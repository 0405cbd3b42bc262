package org.juncta.benchmarks;

import java.nio.file.Path;
import java.util.List;

/** Whole solves over mesh sizes, formulations and materials. */
final class Series {
  private static final String SPHERE = "split-sphere";
  private static final String CUBES = "two-cubes";

  private Series() {}

  static void iterations() {
    for (double size : new double[] {0.25, 0.16, 0.1, 0.05, 0.024}) {
      for (String formulation : List.of("ql", "classic")) {
        onCubes(size, formulation);
      }
    }
  }

  static void formulations() {
    for (String formulation :
        List.of("ql", "classic", "multi-trace", "local-multi-trace", "mueller", "single-source")) {
      onCubes(0.25, formulation);
      onCubes(0.1, formulation);
    }
    double[] mie = Commands.rcs(Path.of("examples/coated-sphere/rcs-mie.csv"));
    for (double size : new double[] {0.25, 0.1}) {
      Solve solve = Solve.meshed("coated-sphere", size, "", "formulation=calderon");
      solve.print("calderon, coated sphere, size " + size, solve.error(mie));
    }
  }

  /** Against the sphere's own Rayleigh limit. */
  static void lowFrequency() {
    Solve start = Solve.meshed(SPHERE, 0.15, "", "wavenumber=1e-2");
    for (double wavenumber : new double[] {1e-2, 1e-4, 1e-6}) {
      Solve low = Solve.meshed(SPHERE, 0.15, "", "wavenumber=" + wavenumber);
      low.print(
          "wavenumber " + wavenumber,
          low.error(
              start.rcs().stream()
                  .mapToDouble(rcs -> rcs * Math.pow(wavenumber / 1e-2, 4))
                  .toArray()));
    }
  }

  private static void onCubes(double size, String formulation) {
    Solve solve = Solve.meshed(CUBES, size, "", "formulation=" + formulation);
    solve.print(
        formulation + ", size " + size,
        solve.error(Commands.rcs(Path.of("examples/two-cubes/rcs.csv"))));
  }
}
