package org.juncta.it.physics;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.juncta.api.Monitor;
import org.juncta.api.assembly.Assembler;
import org.juncta.api.study.Case;
import org.juncta.api.study.Result;
import org.juncta.api.study.Study;
import org.juncta.geometry.Vector3;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.test.common.annotation.InjectService;

/** The base of tests that solve cases through the {@link Study} service. */
public abstract class SolvingTest {
  protected static final String TWO_CUBES =
      "wavenumber: 6\nmaterials: {1: {epsilon: 2}, 2: {epsilon: 4}}";

  @InjectService(timeout = 10_000)
  protected Study study;

  @TempDir protected Path folder;

  @InjectService Assembler assembler;

  private int files;

  @AfterEach
  void freeOperators() {
    assembler.clearCache();
  }

  /** A solved case and the folder of its files. */
  public record Solved(Result result, Path folder) {
    public double[] column(String name) {
      return Measures.column(folder.resolve("rcs.csv"), name);
    }

    public double[] rcs() {
      return column("rcs_m2");
    }

    public double figure(int run, String name) {
      return result.runs().get(run).figures().get(name);
    }

    public int iterations() {
      return result.runs().get(0).convergence().iterations();
    }
  }

  protected Case caseOf(Body body, String yaml) {
    return caseOf(MshFile.write(body, fresh(".msh"), "4.1", false), yaml);
  }

  protected Case caseOf(Path geometry, String yaml) {
    return study.parse("geometry: " + quoted(geometry) + "\n" + yaml, folder);
  }

  protected Solved solve(Case input) {
    Path out = fresh("");
    Result result = study.solve(input, out, Monitor.SILENT);
    assertTrue(
        result.converged(), () -> "not converged: " + result.summary().warnings() + "\n" + input);
    return new Solved(result, out);
  }

  protected Solved solve(Case input, String formulation) {
    return solve(input.with("formulation", formulation));
  }

  protected Path fresh(String ending) {
    files++;
    return folder.resolve("file" + files + ending);
  }

  protected static String quoted(Path file) {
    return "'" + file.toString().replace("'", "''") + "'";
  }

  protected static String planeWave(Vector3 direction, Vector3 polarisation) {
    return "{plane-wave: {direction: %s, polarisation: %s}}"
        .formatted(list(direction), list(polarisation));
  }

  private static String list(Vector3 vector) {
    return List.of(vector.x(), vector.y(), vector.z()).toString();
  }
}
