package org.juncta.diagnostics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.juncta.api.Monitor;
import org.juncta.api.assembly.Integrator;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.EnergyNorms;
import org.juncta.api.post.Solution;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** The energy norms of solutions and of their differences. */
@Component
public final class EnergyNormService implements EnergyNorms {
  private final Integrator integrator;

  @Activate
  public EnergyNormService(
      @Reference(policyOption = ReferencePolicyOption.GREEDY) Integrator integrator) {
    this.integrator = integrator;
  }

  @Override
  public double norm(Solution solution, Monitor monitor) {
    return norms(solution.scene(), List.of(BoundaryCurrents.of(solution)), monitor)[0];
  }

  @Override
  public List<Double> errors(List<Solution> solutions, Solution reference, Monitor monitor) {
    boolean shareOneMesh =
        solutions.stream()
            .allMatch(solution -> solution.scene().skeleton().equals(reference.scene().skeleton()));
    Function<Solution, BoundaryCurrents> comparable =
        solution ->
            shareOneMesh
                ? BoundaryCurrents.of(solution)
                : BoundaryCurrents.of(solution).flatAndLinear();
    BoundaryCurrents truth = comparable.apply(reference);
    Skeleton own = truth.skeleton();
    // All that lie on one mesh share a pass over it.
    List<BoundaryCurrents> onOwnMesh = new ArrayList<>(List.of(truth));
    Map<Integer, Double> onFinerMeshes = new HashMap<>();
    for (int i = 0; i < solutions.size(); i++) {
      BoundaryCurrents currents = comparable.apply(solutions.get(i));
      Skeleton other = currents.skeleton();
      if (other.mesh().triangleCount() > own.mesh().triangleCount()) {
        BoundaryCurrents difference = currents.minus(truth.on(other));
        onFinerMeshes.put(i, norms(reference.scene(), List.of(difference), monitor)[0]);
      } else {
        onOwnMesh.add(currents.on(own).minus(truth));
      }
    }
    double[] norms = norms(reference.scene(), onOwnMesh, monitor);
    List<Double> errors = new ArrayList<>();
    int next = 1;
    for (int i = 0; i < solutions.size(); i++) {
      Double difference = onFinerMeshes.get(i);
      errors.add(BoundaryCurrents.ratio(difference == null ? norms[next++] : difference, norms[0]));
    }
    return errors;
  }

  private double[] norms(Scene scene, List<BoundaryCurrents> currents, Monitor monitor) {
    return BoundaryCurrents.norms(currents, scene.wavenumber(), integrator, monitor);
  }
}
