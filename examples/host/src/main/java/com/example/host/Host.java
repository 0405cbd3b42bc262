package com.example.host;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.HostMesh;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.study.CaseBuilder;
import org.juncta.api.study.HostResult;
import org.juncta.api.study.MaterialSpec;
import org.juncta.api.study.Result;
import org.juncta.api.study.Study;
import org.juncta.geometry.Vector3;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Solves a small glass sphere and a spheroid by three formulations. The field inside is nearly
 * uniform, at 1 / (1 + N (ε − 1)) of the incident one, where N is the depolarisation factor: 0.5
 * for the sphere, and 0.658 for the spheroid.
 *
 * <p>bnd's launcher runs it once all bundles have started. In a Gogo shell it is {@code
 * example:run}.
 */
@Component(
    property = {"main.thread=true", "osgi.command.scope=example", "osgi.command.function=run"})
public final class Host implements Runnable {
  private static final Vector3 ALONG_X = new Vector3(1, 0, 0);

  private final Study study;
  private final Monitor progress = new Progress();

  @Activate
  public Host(@Reference Study study) {
    this.study = study;
  }

  @Override
  public void run() {
    solve("sphere", new Spheroid(1));
    solve("spheroid", new Spheroid(2));
  }

  private void solve(String name, Spheroid body) {
    HostMesh mesh = body.mesh();
    CaseBuilder builder =
        study
            .newCase(mesh)
            .unit("mm")
            .wavelengths(100)
            .material(Spheroid.BODY, MaterialSpec.epsilon(4))
            .planeWave(new Vector3(0, 0, 1), ComplexVector3.real(ALONG_X));
    for (String formulation : List.of("classic", "multi-trace", "ql")) {
      Result result = study.solve(builder.formulation(formulation).build(), progress);
      if (!result.converged()) {
        throw new IllegalStateException(formulation + " did not converge on the " + name);
      }
      HostResult mine = study.onMesh(result, mesh);
      ComplexVector3 centre =
          mine.fieldsAtNodes(0, progress).get(Spheroid.CENTRE_NODE).total().electric();
      HostResult.Currents currents = mine.currents(0);
      double tangential =
          IntStream.range(0, body.triangles())
              .mapToDouble(triangle -> Math.sqrt(currents.magnetic(triangle).absSquared()))
              .max()
              .orElseThrow();
      System.out.printf(
          Locale.ROOT,
          "%s by %s: Ex at the centre %.4f V/m, largest E x n %.4f V/m%n",
          name,
          result.summary().formulation(),
          centre.dot(ALONG_X).re(),
          tangential);
    }
  }
}
