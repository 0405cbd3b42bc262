package org.juncta.it.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.Monitor;
import org.juncta.api.assembly.Assembler;
import org.juncta.api.assembly.OperatorOptions;
import org.juncta.api.assembly.Problem;
import org.juncta.api.background.Background;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.formulation.Regulariser;
import org.juncta.api.formulation.RegulariserOptions;
import org.juncta.api.formulation.Solver;
import org.juncta.api.formulation.SolverOptions;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.ErrorEstimate;
import org.juncta.api.post.FarFields;
import org.juncta.api.post.NearFields;
import org.juncta.api.post.Solution;
import org.juncta.geometry.Vector3;
import org.juncta.it.physics.Body;
import org.juncta.it.physics.SolvingTest;
import org.junit.jupiter.api.Test;
import org.osgi.test.common.annotation.InjectService;

/** A second background, written against the API alone, reaches operators, sources and fields. */
class BackgroundTest extends SolvingTest {
  private static final Medium GLASS = new Medium(new Complex(3, -0.5), Complex.ONE);
  private static final Body BLOCK =
      Body.blocks(0.5, 3, "1").moved(p -> p.plus(new Vector3(0.1, -0.2, 0.15)));

  @InjectService Assembler operators;
  @InjectService FarFields farFields;
  @InjectService NearFields nearFields;
  @InjectService Regulariser lumped;
  @InjectService Solver gmres;

  @InjectService(filter = "(component.name=*.ClassicPmchwt)")
  Formulation classic;

  private final PerfectGround ground = new PerfectGround();

  private Skeleton skeleton(Body body) {
    return study.skeleton(caseOf(body, ""), Monitor.SILENT);
  }

  private Scene overGround() {
    return new Scene(skeleton(BLOCK), 3, List.of(Medium.VACUUM, GLASS), List.of(), ground);
  }

  private Solution solve(Scene scene, IncidentField field) {
    Problem problem = operators.problem(scene, OperatorOptions.DEFAULT, Monitor.SILENT);
    LinearSystem system = classic.system(problem, lumped, RegulariserOptions.DEFAULT);
    List<IncidentField> fields = List.of(field);
    Solver.Result result =
        gmres
            .prepare(system.matrix(), new SolverOptions(1e-7, 500), Monitor.SILENT)
            .solve(system.load(fields));
    ComplexMatrix traces = system.traces().apply(result.solutions(), fields);
    ErrorEstimate unknown = new ErrorEstimate(0, new float[0]);
    return new Solution(
        scene, problem.spaces(), field, traces, result.convergence().get(0), unknown);
  }

  @Test
  void aBodyOverAGroundScattersAsItDoesWithItsImage() {
    Scene scene = overGround();
    ComplexVector3 across = new ComplexVector3(new Vector3(0.8, 0, 0.6), new Vector3(0, 0.5, 0));
    PlaneWave wave = PlaneWave.in(scene, new Vector3(0.6, 0, -0.8), across);
    Solution one = solve(scene, wave);
    Skeleton both = skeleton(BLOCK.with(BLOCK.moved(PerfectGround::mirrored), 0, 2));
    Solution pair =
        solve(new Scene(both, 3, List.of(Medium.VACUUM, GLASS, GLASS)), ground.dress(scene, wave));

    for (Vector3 up : List.of(new Vector3(0, 0, 1), new Vector3(0.48, -0.64, 0.6))) {
      assertAlike(pair, one, solution -> farFields.of(solution).at(List.of(up)).get(0));
    }
    for (Vector3 point : List.of(new Vector3(0.3, 0, 0.4), new Vector3(1, 0.2, 0.3))) {
      assertAlike(pair, one, solution -> electric(solution, point));
    }
    ComplexVector3 onGround = electric(one, new Vector3(0.3, 0.1, 0));
    assertEquals(
        0, onGround.cross(new Vector3(0, 0, 1)).absSquared() / onGround.absSquared(), 1e-8);
    assertEquals(0.5, power(one, "scattering_up") / power(pair, "scattering"), 2e-4);
  }

  @Test
  void providersThatKnowOfNoGroundAreRefused() {
    Scene scene = overGround();
    assertEquals(Optional.of("it takes no ground"), scene.refusalBy(classic));
    assertEquals(Optional.of("it takes no ground"), scene.refusalBy(lumped));
    assertEquals(Optional.empty(), scene.refusalBy(gmres));
  }

  private ComplexVector3 electric(Solution solution, Vector3 point) {
    return nearFields.at(solution, List.of(point), Monitor.SILENT).get(0).total().electric();
  }

  private double power(Solution solution, String channel) {
    return Background.of(solution.scene())
        .outgoing(solution, farFields.of(solution), Monitor.SILENT)
        .get(channel);
  }

  private static void assertAlike(
      Solution expected, Solution actual, Function<Solution, ComplexVector3> field) {
    ComplexVector3 truth = field.apply(expected);
    assertEquals(
        0, Math.sqrt(field.apply(actual).minus(truth).absSquared() / truth.absSquared()), 2e-4);
  }
}
