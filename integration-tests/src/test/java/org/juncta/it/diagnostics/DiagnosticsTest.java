package org.juncta.it.diagnostics;

import static org.juncta.it.physics.Measures.assertAtMost;
import static org.juncta.it.physics.Measures.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.BadInputException;
import org.juncta.api.LimitException;
import org.juncta.api.Monitor;
import org.juncta.api.assembly.Assembler;
import org.juncta.api.assembly.OperatorOptions;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.Convergence;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.EnergyNorms;
import org.juncta.api.post.ErrorEstimate;
import org.juncta.api.post.Solution;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Boundary;
import org.juncta.api.space.Spaces;
import org.juncta.api.study.Case;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;
import org.juncta.it.Folders;
import org.juncta.it.LongRun;
import org.juncta.it.physics.Body;
import org.juncta.it.physics.Measures;
import org.juncta.it.physics.SolvingTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.test.common.annotation.InjectService;

/** The energy norm, the extinction error and the condition number. */
class DiagnosticsTest extends SolvingTest {
  private static final String CUBES =
      "wavenumber: 2\nmaterials: {1: {epsilon: 2}, 2: {epsilon: 4-1i}}\n";
  private static final Vector3 Z = new Vector3(0, 0, 1);

  @InjectService EnergyNorms norms;
  @InjectService Assembler operators;

  /**
   * On the unit sphere, Y scales harmonics of degree n by κ iₙ(κ) kₙ(κ). The parts of n × ẑ have
   * degree 1; those of the surface gradient of z have degrees 0 and 2, and its divergence is −2z.
   */
  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 2})
  void theNormOnASphereIsThatOfItsHarmonics(double k) {
    double i0 = Math.sinh(k) / k;
    double i1 = k < 0.01 ? k / 3 : (Math.cosh(k) - i0) / k;
    double i2 = k < 0.01 ? k * k / 15 : i0 - 3 * i1 / k;
    double[] y = {i0, i1 * (1 + 1 / k), i2 * (1 + 3 / k + 3 / (k * k))};
    Arrays.setAll(y, n -> y[n] * Math.exp(-k));
    double loop = k * y[1] * 8 * Math.PI / 3;
    double star = k * Math.PI * (y[0] * 16 / 9 + y[2] * 8 / 9) + y[1] * 16 * Math.PI / 3 / k;
    for (boolean isLoop : new boolean[] {true, false}) {
      double[] squares = new double[2];
      for (int level = 0; level < 2; level++) {
        Solution current = synthetic(Body.sphere(6 << level, 1), k, isLoop);
        squares[level] = Math.pow(norms.norm(current, Monitor.SILENT), 2);
      }
      // The current is on the boundaries of two domains.
      assertClose(
          2 * (isLoop ? loop : star),
          Measures.extrapolated(squares[0], squares[1]),
          2e-3,
          "loop: " + isLoop);
    }
  }

  @Test
  void bothNormsAreThoseOfTheAssembledMatrices() {
    Solved solved =
        solve(caseOf(Body.twoCubes(2), CUBES + "outputs: [energy-norm, extinction-error]"));
    Solution solution = solved.result().runs().get(0).solution();
    Scene scene = solution.scene();
    Problem problem = operators.problem(scene, OperatorOptions.DEFAULT, Monitor.SILENT);
    assertClose(
        assembledNorm(scene, Boundary::rwg, solution.traces()),
        solved.figure(0, "energy_norm_v"),
        2e-4,
        "energy norm");
    ComplexMatrix load = problem.excitation(List.of(solution.incident()));
    ComplexMatrix defect = problem.extinction().apply(solution.traces()).minus(load);
    LinearOperator toDuals = Operators.twice(problem.spaces().boundaryDuals().gramInverse());
    Function<Boundary, Basis> duals = boundary -> boundary.duals().basis();
    assertClose(
        assembledNorm(scene, duals, toDuals.apply(defect))
            / assembledNorm(scene, duals, toDuals.apply(load)),
        solved.figure(0, "extinction_error"),
        2e-4,
        "extinction error");
  }

  /** The figures are from an independent dense program, with a full SVD and coarser quadrature. */
  @Test
  @LongRun
  void allThreeAgreeWithAnIndependentProgram() {
    Path mesh = Folders.reference("two-cubes/tetrahedra-0.25.msh");
    Case input = caseOf(mesh, TWO_CUBES + "\nformulation: classic\nregulariser: none");
    Solved solved =
        solve(input.with("outputs", "[energy-norm, extinction-error, condition-number]"));
    assertClose(4.02710, solved.figure(0, "energy_norm_v"), 1e-3, "energy norm");
    assertClose(0.117298, solved.figure(0, "extinction_error"), 1e-3, "extinction error");
    assertClose(1.86937, solved.figure(0, "largest_singular_value"), 1e-3, "largest");
    assertClose(18.1860, solved.figure(0, "condition_number"), 1e-3, "condition number");
    Solved relative = solve(input.with("outputs", "{condition-number: {relative-to: imaginary}}"));
    assertClose(22.6973, relative.figure(0, "condition_number"), 2e-3, "relative condition number");
  }

  @Test
  void theConditionNumberOfAnImpedanceBodyDependsOnItsElectricalSizeAlone() {
    String yaml =
        """
        materials: {1: {surface-impedance: 100}}
        outputs: {condition-number: {relative-to: imaginary}}
        """;
    assertClose(
        solve(caseOf(Body.sphere(2, 1), yaml + "wavenumber: 1")).figure(0, "condition_number"),
        solve(caseOf(Body.sphere(2, 4), yaml + "wavenumber: 0.25")).figure(0, "condition_number"),
        1e-3,
        "condition number");
  }

  @Test
  void aCurrentThatBothMeshesHoldHasNoError() {
    Random random = new Random(1);
    Solution coarse = synthetic(Body.twoCubes(2).renumbered(random).flipped(random), 2, true);
    Solution fine = synthetic(Body.twoCubes(3), 2, true);
    assertAtMost(
        1e-3, norms.errors(List.of(coarse), fine, Monitor.SILENT).get(0), "onto the finer");
    assertAtMost(
        1e-3, norms.errors(List.of(fine), coarse, Monitor.SILENT).get(0), "from the finer");
  }

  @Test
  void aDifferenceKeepsItsNormOnANestedMesh() {
    Case input = caseOf(Body.twoCubes(1), CUBES);
    Solution solved = solve(input).result().runs().get(0).solution();
    Solution loop = synthetic(input, true);
    Solution sum = withTraces(loop.scene(), loop.spaces(), loop.traces().plus(solved.traces()));
    Solution fineLoop = synthetic(input.with("mesh.refine", "2"), true);
    assertClose(
        norms.norm(solved, Monitor.SILENT) / norms.norm(loop, Monitor.SILENT),
        norms.errors(List.of(sum), fineLoop, Monitor.SILENT).get(0),
        5e-4,
        "relative norm");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{epsilon: 3}", "pec"})
  @LongRun
  void bothErrorsFallOnACurvedBody(String material) {
    String sphere = "wavenumber: 1.5\nmaterials: {1: " + material + "}\n";
    Path reference = solve(caseOf(Body.sphere(11, 1), sphere)).folder();
    String measured =
        sphere
            + "outputs: {extinction-error: true, energy-norm: {reference: "
            + quoted(reference)
            + "}}";
    Solved coarse = solve(caseOf(Body.sphere(3, 1), measured));
    Solved fine = solve(caseOf(Body.sphere(6, 1), measured));
    for (String error : List.of("energy_error", "extinction_error")) {
      assertAtMost(0.6 * coarse.figure(0, error), fine.figure(0, error), error);
    }
  }

  @Test
  void whatCannotBeMeasuredIsRefusedBeforeAnyAssembly() throws IOException {
    String sphere = "wavenumber: 1\nmaterials: {1: {epsilon: 2}}\n";
    Path reference = solve(caseOf(Body.sphere(3, 1), sphere)).folder();
    String compared = sphere + "outputs: {energy-norm: {reference: " + quoted(reference) + "}}";
    long before = operators.assemblies();
    refused(BadInputException.class, "not of one body", caseOf(Body.sphere(4, 2), compared));
    refused(
        BadInputException.class,
        "not of one body",
        caseOf(Body.twoCubes(1), compared).with("materials", "{'*': vacuum}"));
    refused(
        BadInputException.class,
        "no run at",
        caseOf(Body.sphere(4, 1), compared).with("wavenumber", "[1, 2]"));
    refused(
        LimitException.class,
        "at most 25000 unknowns",
        caseOf(Body.sphere(27, 1), sphere + "outputs: condition-number"));
    Path sheet =
        Files.writeString(
            fresh(".msh"),
            """
            $MeshFormat
            2.2 0 8
            $EndMeshFormat
            $Nodes
            4
            1 0 0 0
            2 1 0 0
            3 0 1 0
            4 1 1 0
            $EndNodes
            $Elements
            2
            1 2 2 7 7 1 2 3
            2 2 2 7 7 2 4 3
            $EndElements
            """);
    refused(
        BadInputException.class,
        "a sheet inside one domain",
        caseOf(sheet, "wavenumber: 1\nmaterials: {7: pec}\noutputs: extinction-error"));
    assertEquals(before, operators.assemblies());
  }

  private void refused(Class<? extends RuntimeException> kind, String words, Case input) {
    String message = assertThrows(kind, () -> solve(input)).getMessage();
    assertTrue(message.contains(words), message);
  }

  /** At κ = −iκ₀ the matrix T is minus that of the norm. */
  private double assembledNorm(Scene scene, Function<Boundary, Basis> bases, ComplexMatrix x) {
    Medium decaying = new Medium(Complex.I.negated(), Complex.I.negated());
    Scene yukawa =
        new Scene(
            scene.skeleton(),
            scene.wavenumber(),
            Collections.nCopies(scene.media().size(), decaying));
    Problem problem = operators.problem(yukawa, OperatorOptions.DEFAULT, Monitor.SILENT);
    LinearOperator matrix =
        problem
            .spaces()
            .byDomain(
                domain -> {
                  Basis basis = bases.apply(problem.spaces().boundaries().get(domain));
                  return Operators.twice(
                      Operators.quarter(problem.maxwell(basis, basis, domain), 0, 1));
                });
    return Math.sqrt(x.innerProduct(matrix.apply(x)).re());
  }

  private Solution synthetic(Body body, double wavenumber, boolean isLoop) {
    return synthetic(caseOf(body, "materials: {'*': vacuum}\nwavenumber: " + wavenumber), isLoop);
  }

  /** m is n × ẑ, or else the surface gradient of z on the unit sphere; j is zero. */
  private Solution synthetic(Case input, boolean isLoop) {
    Skeleton skeleton = study.skeleton(input, Monitor.SILENT);
    Scene scene =
        new Scene(
            skeleton,
            input.settings().get("wavenumber").number(),
            Collections.nCopies(skeleton.domains().size(), Medium.VACUUM));
    Spaces spaces = operators.problem(scene, OperatorOptions.DEFAULT, Monitor.SILENT).spaces();
    ComplexMatrix traces = new ComplexMatrix(2 * spaces.size(), 1);
    for (int domain = 0; domain < spaces.boundaries().size(); domain++) {
      Boundary boundary = spaces.boundaries().get(domain);
      SparseMatrix fluxes = boundary.rwg().fluxes();
      for (int f = 0; f < boundary.size(); f++) {
        int shape = fluxes.column(fluxes.rowStart(f));
        Triangle triangle = skeleton.mesh().triangle(shape / 3);
        Vector3 from = triangle.corner(shape % 3 + 1);
        Vector3 to = triangle.corner(shape % 3 + 2);
        double flux =
            isLoop
                ? to.minus(from).dot(Z) * (skeleton.behind(shape / 3) == domain ? 1 : -1)
                : to.cross(from).dot(Z) * Math.signum(triangle.normal().dot(from));
        traces.re(0)[boundary.offset() + f] = flux / fluxes.value(fluxes.rowStart(f));
      }
    }
    return withTraces(scene, spaces, traces);
  }

  private static Solution withTraces(Scene scene, Spaces spaces, ComplexMatrix traces) {
    return new Solution(
        scene,
        spaces,
        PlaneWave.in(scene, Z, ComplexVector3.ZERO),
        traces,
        new Convergence(true, 0, List.of()),
        new ErrorEstimate(0, new float[0]));
  }
}
