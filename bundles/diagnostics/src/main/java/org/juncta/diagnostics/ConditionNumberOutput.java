package org.juncta.diagnostics;

import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.DenseLu;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.api.LimitException;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.Settings;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Output;
import org.juncta.api.post.Reporter;
import org.juncta.api.post.Step;
import org.juncta.settings.Numbers;
import org.juncta.settings.Spelling;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Reports the condition number, in the 2-norm, of the matrix that the solver inverts. */
@Component
public final class ConditionNumberOutput implements Output {
  /** The work grows with the cube of the unknowns. */
  private static final int MOST_UNKNOWNS = 25_000;

  private static final double SHARE_OF_HEAP = 0.6;
  private static final String IMAGINARY = "imaginary";

  private final DenseKernels kernels;

  @Activate
  public ConditionNumberOutput(
      @Reference(policyOption = ReferencePolicyOption.GREEDY) DenseKernels kernels) {
    this.kernels = kernels;
  }

  @Override
  public String name() {
    return "condition-number";
  }

  @Override
  public Recorder open(Settings settings) {
    settings.allowOnly("relative-to");
    Settings base = settings.get("relative-to");
    boolean relative =
        base.isPresent() && Spelling.choose(base, "identity", IMAGINARY).equals(IMAGINARY);
    return new Reporter() {
      @Override
      public void check(Scene scene) {
        Skeleton skeleton = scene.skeleton();
        // The system is not there yet. Each edge has about two unknowns, or one on a conductor.
        long unknowns =
            IntStream.range(0, skeleton.edges().count())
                .map(edge -> skeleton.conducts(skeleton.edges().uses(edge)[0] / 3) ? 1 : 2)
                .sum();
        requireRoom(unknowns, relative);
      }

      @Override
      public void record(Step step) {
        SingularValues values = singularValues(step, relative);
        for (int source = 0; source < step.solutions().size(); source++) {
          step.report(source, "condition_number", values.conditionNumber());
          step.report(source, "largest_singular_value", values.largest());
          step.report(source, "smallest_singular_value", values.smallest());
        }
      }
    };
  }

  private SingularValues singularValues(Step step, boolean relative) {
    Scene scene = step.problem().scene();
    Monitor monitor = step.problem().monitor();
    LinearOperator matrix = step.system(scene).matrix();
    int size = matrix.rows();
    requireRoom(size, relative);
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
    return new Scene(
        scene.skeleton(),
        scene.wavenumber(),
        scene.media().stream()
            .map(medium -> new Medium(medium.epsilon().times(turn), medium.mu().times(turn)))
            .toList(),
        scene.impedances());
  }

  private static void requireRoom(long unknowns, boolean relative) {
    long bytes = (relative ? 32 : 16) * unknowns * unknowns;
    long heap = Runtime.getRuntime().maxMemory();
    if (unknowns > MOST_UNKNOWNS) {
      throw new LimitException(
          "condition-number factorises the dense matrix, and so takes at most "
              + MOST_UNKNOWNS
              + " unknowns, not "
              + unknowns
              + ". Use a coarser mesh");
    }
    if (bytes > SHARE_OF_HEAP * heap) {
      throw new LimitException(
          "condition-number needs "
              + Numbers.bytes(bytes)
              + " for the dense matrix of "
              + unknowns
              + " unknowns, too much for a heap of "
              + Numbers.bytes(heap)
              + ". Use a coarser mesh, or a larger heap (JUNCTA_JAVA_OPTS=-Xmx...)");
    }
  }
}
