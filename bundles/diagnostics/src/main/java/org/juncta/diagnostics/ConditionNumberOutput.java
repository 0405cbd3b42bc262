package org.juncta.diagnostics;

import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.DenseLu;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.assembly.Assembler;
import org.juncta.api.feature.AnyElement;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Output;
import org.juncta.api.post.Reporter;
import org.juncta.api.post.Step;
import org.juncta.settings.Spelling;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Reports the condition number, in the 2-norm, of the matrix that the solver inverts. */
@Component(service = Output.class)
public final class ConditionNumberOutput implements Output, AnyElement {

  private static final String IMAGINARY = "imaginary";

  private final DenseKernels kernels;
  private final Assembler assembler;

  @Activate
  public ConditionNumberOutput(
      @Reference(policyOption = ReferencePolicyOption.GREEDY) DenseKernels kernels,
      @Reference Assembler assembler) {
    this.assembler = assembler;
    this.kernels = kernels;
  }

  @Override
  public String name() {
    return "condition-number";
  }

  @Override
  public Schema schema() {
    return Schema.MAP.with("relative-to", Schema.choice(List.of("identity", IMAGINARY)));
  }

  @Override
  public Recorder open(Settings settings) {
    schema().checkKeys(settings);
    Settings base = settings.get("relative-to");
    boolean relative =
        base.isPresent() && Spelling.choose(base, "identity", IMAGINARY).equals(IMAGINARY);
    DenseLimit limit = new DenseLimit("condition-number factorises", 25_000, relative ? 32 : 16);
    return new Reporter() {
      @Override
      public void check(Scene scene) {
        limit.require(assembler.spaces(scene.skeleton()).unknowns());
      }

      @Override
      public void record(Step step) {
        SingularValues values = singularValues(step, relative, limit);
        for (int source = 0; source < step.solutions().size(); source++) {
          step.report(source, "condition_number", values.conditionNumber());
          step.report(source, "largest_singular_value", values.largest());
          step.report(source, "smallest_singular_value", values.smallest());
        }
      }
    };
  }

  private SingularValues singularValues(Step step, boolean relative, DenseLimit limit) {
    Scene scene = step.problem().scene();
    Monitor monitor = step.problem().monitor();
    LinearOperator matrix = step.system(scene).matrix();
    int size = matrix.rows();
    limit.require(size);
    try (Monitor.Task task =
        monitor.begin(Phase.OUTPUT, "forming the dense matrix", (relative ? 3L : 1L) * size)) {
      if (relative) {
        ComplexMatrix base = Operators.dense(step.system(decaying(scene)).matrix(), task::advance);
        matrix =
            LinearOperator.of(size, size, new DenseLu(base, kernels, task::advance)::solve)
                .times(matrix);
      }
      return SingularValues.of(Operators.dense(matrix, task::advance), kernels, monitor);
    }
  }

  /** The scene with each wavenumber κ turned to −iκ, and each impedance kept. */
  private static Scene decaying(Scene scene) {
    Complex turn = Complex.I.negated();
    return scene.with(
        scene.media().stream()
            .map(medium -> new Medium(medium.epsilon().times(turn), medium.mu().times(turn)))
            .toList());
  }
}
