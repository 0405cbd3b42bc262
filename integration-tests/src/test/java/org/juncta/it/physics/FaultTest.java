package org.juncta.it.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.util.List;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.study.Case;
import org.juncta.geometry.Vector3;
import org.juncta.it.Folders;

/** The base of tests on inputs that once gave a wrong number in silence. */
abstract class FaultTest extends SolvingTest {
  /** Skips the test if the case needs Gmsh and there is none. */
  protected Case fault(String name) {
    Case input =
        study.read(
            Folders.checkout("integration-tests/src/test/resources/faults/" + name + "/case.yaml"));
    try {
      study.skeleton(input, Monitor.SILENT);
    } catch (BadInputException e) {
      assumeFalse(e.getMessage().contains("which was not found"), e.getMessage());
      throw e;
    }
    return input;
  }

  protected Solved solveQuietly(Case input) {
    Solved solved = solve(input);
    assertEquals(List.of(), solved.result().summary().warnings());
    return solved;
  }

  /** For a comparison with the ball of the facets' own {@link #radius}, and not the smooth one. */
  protected Solved solveFacets(Case input) {
    Solved solved = solve(input);
    List<String> warnings = solved.result().summary().warnings();
    assertEquals(
        List.of(), warnings.stream().filter(text -> !text.contains("flat facets")).toList());
    return solved;
  }

  protected static double cell(Solved solved, String file, String column, int row) {
    return Measures.column(solved.folder().resolve(file), column)[row];
  }

  /** Of the ball that has the volume of the solved mesh, in metres. */
  protected static double radius(Solved solved) {
    var skeleton = solved.result().runs().get(0).solution().scene().skeleton();
    double volume = 0;
    for (int t = 0; t < skeleton.mesh().triangleCount(); t++) {
      double cone = skeleton.mesh().surface(t).volume(Vector3.ZERO);
      volume += skeleton.front(t) == 0 ? cone : skeleton.behind(t) == 0 ? -cone : 0;
    }
    return Math.cbrt(volume * 3 / 4 / Math.PI);
  }
}
