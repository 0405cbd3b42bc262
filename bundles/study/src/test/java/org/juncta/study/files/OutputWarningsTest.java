package org.juncta.study.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class OutputWarningsTest {
  private static final String OF_FIGURES = "the output 'decay-rate' warns: lossy";

  @Test
  void warningsNameTheirOutputAndGoWithItsFiles() {
    OutputWarnings warnings = new OutputWarnings();
    warnings.expect("force", List.of("force.csv"));
    warnings.expect("decay-rate", List.of());
    warnings.expect("broken", List.of());
    warnings.add("force", "faint");
    warnings.add("decay-rate", "lossy");
    warnings.add("broken", "odd");
    List<String> named =
        warnings.named(
            List.of(OF_FIGURES, "faint", "odd", "coarse", "lossy"), Set.of("force", "decay-rate"));
    assertEquals(
        List.of("coarse", OF_FIGURES, "the output 'force' warns of force.csv: faint"), named);
    assertEquals(List.of("coarse", OF_FIGURES), OutputWarnings.lasting(named));
  }

  @Test
  void whatEarlierReleasesSaidOfFurtherSolvesDoesNotLast() {
    String own = "the solve at 300 MHz did not converge: the residual is 0.1 after 3 iterations";
    assertEquals(
        List.of(own),
        OutputWarnings.lasting(
            List.of(
                own,
                "22 of 22 solves for an output at 300 MHz did not converge: the residual is 0.1",
                "at 300 MHz in a solve for an output, the mesh is coarse")));
  }
}
