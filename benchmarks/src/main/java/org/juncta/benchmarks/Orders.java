package org.juncta.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What curved triangles and higher orders gain, and what they cost in iterations. */
final class Orders {
  private Orders() {}

  static void besideTheRelease() {
    onSphere(Release.launcher(), "the release, size 0.028", "mesh.parameters.h=0.028");
    onSphere("./juncta", "order 2, size 0.2", "mesh.parameters.h=0.2", "order=2");
    onSphere("./juncta", "order 3, size 0.27", "mesh.parameters.h=0.27", "order=3");
  }

  private static void onSphere(String launcher, String label, String... settings) {
    Path input = Solve.example("split-sphere");
    List<Solve> solves = new ArrayList<>();
    // A short run feels the machine's noise most.
    do {
      solves.add(Solve.run(launcher, input, "", List.of("--set", "formulation=ql"), settings));
    } while (solves.size() < 5 && solves.get(0).seconds() < 60);
    solves.sort(Comparator.comparingDouble(Solve::seconds));
    Solve solve = solves.get(solves.size() / 2);
    solve.print(label, solve.error(Commands.rcs(input.resolveSibling("rcs-mie.csv"))));
  }

  static void iterations() {
    Path cases = Path.of("integration-tests/src/test/resources/cases");
    byOrder("two-cubes", Solve.example("two-cubes"), "0.3");
    byOrder("janus", cases.resolve("janus/case.yaml"), "0.25");
    byOrder("patch", cases.resolve("patch/case.yaml"), "0.25");
  }

  private static void byOrder(String name, Path input, String size) {
    for (int order = 1; order <= 3; order++) {
      Solve solve =
          Solve.ofCase(
              input,
              "geometry=geometry.geo",
              "mesh={parameters: {h: " + size + "}}",
              "order=" + order);
      solve.print(
          name + ", order " + order, solve.error(Commands.rcs(input.resolveSibling("rcs.csv"))));
    }
  }
}
