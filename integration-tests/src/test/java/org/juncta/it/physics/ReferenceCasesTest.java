package org.juncta.it.physics;

import static org.juncta.it.physics.Measures.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.juncta.api.study.Case;
import org.juncta.it.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cases whose radar cross section on the same mesh is known from other solvers. */
class ReferenceCasesTest extends SolvingTest {
  @ParameterizedTest
  @ValueSource(strings = {"two-cubes", "split-sphere", "coated-sphere", "janus", "checkerboard"})
  void radarCrossSectionMatches(String name) {
    Case input = study.read(Folders.reference(name + "/case.yaml"));
    Path reference = Folders.reference(name + "/rcs.csv");
    double[] rcs = Measures.column(reference, "rcs_m2");
    Solved classic = solve(input, "classic");
    for (String angle : List.of("theta_deg", "phi_deg")) {
      assertArrayEquals(Measures.column(reference, angle), classic.column(angle));
    }
    assertClose(rcs, classic.rcs(), 0.002, name + ", classic");
    assertClose(rcs, solve(input, "ql").rcs(), 0.01, name + ", ql");
  }

  @ParameterizedTest
  @CsvSource({"two-cubes, 4.9832, 0", "coated-sphere, 0.7311, 0.2577", "janus, 1.1898, 0.2416"})
  void crossSectionsMatch(String name, double scattering, double absorption) {
    Solved solved = solve(study.read(Folders.reference(name + "/case.yaml")), "classic");
    assertEquals(scattering, solved.figure(0, "scattering_m2"), 0.002 * scattering);
    assertEquals(absorption, solved.figure(0, "absorption_m2"), 0.002 * absorption);
    assertClose(scattering + absorption, solved.figure(0, "extinction_m2"), 0.002, name);
  }

  @Test
  void polycrystalOfOneMaterialIsAPlainCube() {
    String yaml = "wavenumber: 3\nmaterials: {'*': {epsilon: 2.5}}";
    Solved grains = solve(caseOf(Folders.othersFile("fepx_20grains.msh"), yaml));
    assertEquals(21, grains.result().runs().get(0).solution().scene().media().size());
    assertClose(solve(caseOf(Body.blocks(1, 8, "1"), yaml)).rcs(), grains.rcs(), 0.01, "grains");
  }
}
