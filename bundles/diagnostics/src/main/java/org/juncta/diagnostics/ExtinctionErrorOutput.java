package org.juncta.diagnostics;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.api.BadInputException;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.assembly.Integrator;
import org.juncta.api.assembly.Problem;
import org.juncta.api.feature.Feature;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Output;
import org.juncta.api.post.Reporter;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Step;
import org.juncta.api.space.Spaces;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Reports the energy norm of G⁻¹ (Z u − b) as a dual function, over that of G⁻¹ b. */
@Component
public final class ExtinctionErrorOutput implements Output {
  private final Integrator integrator;

  @Activate
  public ExtinctionErrorOutput(
      @Reference(policyOption = ReferencePolicyOption.GREEDY) Integrator integrator) {
    this.integrator = integrator;
  }

  @Override
  public String name() {
    return "extinction-error";
  }

  @Override
  public Schema schema() {
    return Schema.MAP;
  }

  /** Each boundary's duals are linear, and lie on the flat triangles. */
  @Override
  public boolean takes(Feature feature) {
    return Output.super.takes(feature) || feature.equals(Feature.CURVED);
  }

  @Override
  public Recorder open(Settings settings) {
    schema().checkKeys(settings);
    return new Reporter() {
      @Override
      public void check(Scene scene) {
        Skeleton skeleton = scene.skeleton();
        if (IntStream.range(0, skeleton.mesh().triangleCount())
            .anyMatch(t -> skeleton.behind(t) == skeleton.front(t))) {
          throw new BadInputException(
              "extinction-error cannot take a sheet inside one domain, since the errors on its two"
                  + " sides cancel. Compare with a finer mesh, through energy-norm");
        }
      }

      @Override
      public void record(Step step) {
        for (int source = 0; source < step.solutions().size(); source++) {
          step.report(
              source, "extinction_error", error(step.problem(), step.solutions().get(source)));
        }
      }
    };
  }

  private double error(Problem problem, Solution solution) {
    ComplexMatrix excitation = problem.excitation(List.of(solution.incident()));
    ComplexMatrix defect = problem.extinction().apply(solution.traces()).minus(excitation);
    Spaces spaces = problem.spaces();
    LinearOperator toDuals = Operators.twice(spaces.boundaryDuals().gramInverse());
    List<BoundaryCurrents> fields =
        Stream.of(defect, excitation)
            .map(
                rows ->
                    BoundaryCurrents.of(
                        spaces, boundary -> boundary.duals().basis(), toDuals.apply(rows)))
            .toList();
    double[] norms =
        BoundaryCurrents.norms(fields, problem.scene().wavenumber(), integrator, problem.monitor());
    return BoundaryCurrents.ratio(norms[0], norms[1]);
  }
}
