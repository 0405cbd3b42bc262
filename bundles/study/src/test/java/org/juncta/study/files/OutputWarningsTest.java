package org.juncta.study.files;

import static org.juncta.study.files.OutputWarnings.afterPost;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import org.juncta.api.Doubt;
import org.junit.jupiter.api.Test;

class OutputWarningsTest {
  private static final String FAINT = new Doubt("faint", List.of("force.csv"), "refine").message();
  private static final String OF_FILES = "the output 'force' warns: " + FAINT;
  private static final String OF_FIGURES = "the output 'orders' warns: lossy";

  @Test
  void warningsNameTheirOutputOnce() {
    OutputWarnings warnings = new OutputWarnings();
    warnings.add("force", FAINT);
    warnings.add("orders", "lossy");
    List<String> heard = List.of(OF_FIGURES, FAINT, "coarse", "lossy");
    assertEquals(
        List.of("coarse", OF_FILES, OF_FIGURES), warnings.named(heard, Set.of("force", "orders")));
    assertEquals(List.of("coarse", OF_FIGURES), warnings.named(heard, Set.of()));
  }

  @Test
  void aWarningOfFilesLastsAsLongAsTheyDo() {
    List<String> stored = List.of(OF_FILES, OF_FIGURES);
    assertEquals(List.of(OF_FIGURES), afterPost(stored, List.of(), List.of(), Set.of()));
    List<String> kept = afterPost(List.of(OF_FIGURES), stored, List.of(), Set.of());
    assertEquals(List.of(OF_FIGURES, "of earlier files in this folder, " + OF_FILES), kept);
    assertEquals(kept, afterPost(kept, kept, List.of(), Set.of()));
    assertEquals(List.of(OF_FIGURES), afterPost(kept, kept, List.of(), Set.of("force", "orders")));
  }

  @Test
  void whatNamesNoOutputButIsOfFurtherSolvesIsOfFiles() {
    String own = "the solve at 300 MHz did not converge: the residual is 0.1 after 3 iterations";
    String doubt = "at 300 MHz in a solve for an output, the mesh is coarse";
    List<String> stored =
        List.of(
            own,
            "22 of 22 solves for an output at 300 MHz did not converge: the residual is 0.1",
            doubt);
    assertEquals(List.of(own), afterPost(stored, List.of(), List.of(), Set.of()));
    assertEquals(List.of(own, doubt), afterPost(stored, List.of(doubt), List.of(doubt), Set.of()));
  }
}
