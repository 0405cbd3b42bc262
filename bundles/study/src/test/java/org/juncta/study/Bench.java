package org.juncta.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.assembly.Assembler;
import org.juncta.api.assembly.Depot;
import org.juncta.api.assembly.OperatorOptions;
import org.juncta.api.assembly.Problem;
import org.juncta.api.formulation.Convergence;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.formulation.LinearSystem;
import org.juncta.api.formulation.Regulariser;
import org.juncta.api.formulation.RegulariserOptions;
import org.juncta.api.formulation.Solver;
import org.juncta.api.formulation.SolverOptions;
import org.juncta.api.mesh.MeshOptions;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.mesh.SkeletonLoader;
import org.juncta.api.physics.Field;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;
import org.juncta.api.space.DualSpace;
import org.juncta.api.space.Spaces;
import org.juncta.api.study.Case;
import org.juncta.api.study.Result;
import org.juncta.geometry.Vector3;
import org.juncta.material.Conductivity;
import org.juncta.material.LossTangent;
import org.juncta.material.MaterialFile;
import org.juncta.material.Permeability;
import org.juncta.material.Permittivity;
import org.juncta.material.RefractiveIndex;
import org.juncta.source.PlaneWaveSource;
import org.juncta.space.SpaceProvider;

/**
 * The pipeline over the real sources and materials, and stand-ins for the numerics. The stand-in
 * problem is 2 u = b, where b is the wavenumber times the source's amplitude.
 */
final class Bench extends Pipeline implements SkeletonLoader, Assembler {
  static final String CASE =
      """
      geometry: model.msh
      wavenumber: 0.1
      materials:
        top: {epsilon: 2}
        bottom: {epsilon: 4}
      """;

  /** Picks the E row, or m. The one unknown stands for both m and j. */
  private static final SparseMatrix FIRST_ROW = Operators.half(1, 0);

  final List<Object> services = new ArrayList<>();
  final List<IdleBundle> idle = new ArrayList<>();
  final List<MeshOptions> loads = new ArrayList<>();
  final List<Scene> assembled = new ArrayList<>();
  final Log log = new Log();
  final Path folder;
  Preferences preferences = new Preferences(List.of("first", "second"), "plain", "halving");
  Skeleton skeleton = Solids.pair();
  Optional<Object> importers = Optional.of("msh");
  long bytes = 1000;
  int clearances;

  Bench(Path folder) {
    this.folder = folder;
    write("model.msh", "mesh");
    services.addAll(
        List.of(
            this,
            new Stub("second", null),
            new Stub("first", null),
            new Plain(),
            new Halving(),
            new PlaneWaveSource(),
            new Permittivity(),
            new Permeability(),
            new RefractiveIndex(),
            new Conductivity(),
            new LossTangent(),
            new MaterialFile()));
  }

  Path write(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The usual case, with overrides of the form {@code key=value}. */
  Case with(String... overrides) {
    Case input = parse(CASE, folder);
    for (String override : overrides) {
      String[] parts = override.split("=", 2);
      input = input.with(parts[0], parts[1]);
    }
    return input;
  }

  Result solve(String... overrides) {
    return solve(with(overrides), log);
  }

  Scene scene(String... overrides) {
    return solve(overrides).runs().get(0).solution().scene();
  }

  /** Checks that the case is refused with this message before anything is assembled. */
  void refuses(String message, String... overrides) {
    assembled.clear();
    String said = assertThrows(BadInputException.class, () -> solve(overrides)).getMessage();
    assertTrue(said.contains(message), said);
    assertEquals(List.of(), assembled);
  }

  @Override
  public <T> List<T> ranked(Class<T> type) {
    return services.stream().filter(type::isInstance).map(type::cast).toList();
  }

  @Override
  public List<IdleBundle> idleBundles(Class<?> type) {
    return idle;
  }

  @Override
  public Preferences preferences() {
    return preferences;
  }

  @Override
  public Skeleton load(List<Path> files, MeshOptions options, Monitor monitor) {
    loads.add(options);
    monitor.note("welded");
    return skeleton;
  }

  @Override
  public Optional<Object> cacheKey(List<Path> files) {
    return importers;
  }

  @Override
  public Problem problem(Scene scene, OperatorOptions options, Monitor monitor) {
    assembled.add(scene);
    InvocationHandler answers =
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "scene" -> scene;
              case "monitor" -> monitor;
              case "equals" -> proxy == arguments[0];
              case "under", "phases" -> InvocationHandler.invokeDefault(proxy, method, arguments);
              case "spaces" -> noFunctions(scene.skeleton());
              case "extinction" -> FIRST_ROW.transposed().times(FIRST_ROW).times(2);
              case "excitation" -> excitation(scene, (List<?>) arguments[0]);
              default -> throw new UnsupportedOperationException(method.getName());
            };
    return (Problem)
        Proxy.newProxyInstance(
            getClass().getClassLoader(), new Class<?>[] {Problem.class}, answers);
  }

  private Spaces noFunctions(Skeleton of) {
    InvocationHandler answers =
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "skeleton" -> of;
              case "size" -> 1;
              default -> List.of();
            };
    return (Spaces)
        Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {Spaces.class}, answers);
  }

  @Override
  public long estimateBytes(Scene scene, OperatorOptions options) {
    return bytes;
  }

  @Override
  public Spaces spaces(Skeleton of) {
    return new SpaceProvider().spaces(of);
  }

  @Override
  public long assemblies() {
    return assembled.size();
  }

  @Override
  public Assembler using(Depot depot) {
    return this;
  }

  @Override
  public void clearCache() {
    clearances++;
  }

  private static ComplexMatrix excitation(Scene scene, List<?> fields) {
    ComplexMatrix b = new ComplexMatrix(2, fields.size());
    for (int i = 0; i < fields.size(); i++) {
      Field field = ((IncidentField) fields.get(i)).at(0, Vector3.ZERO);
      b.set(0, i, Complex.real(scene.wavenumber() * Math.sqrt(field.electric().absSquared())));
    }
    return b;
  }

  /** A formulation, which objects if given a reason, and otherwise first runs its hook. */
  static final class Stub implements Formulation {
    private final String name;
    private final String reason;
    Consumer<Problem> hook = problem -> {};

    Stub(String name, String reason) {
      this.name = name;
      this.reason = reason;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public Optional<String> objection(Scene scene, Regulariser regulariser) {
      return Optional.ofNullable(reason);
    }

    @Override
    public LinearSystem system(Problem problem, Regulariser regulariser, RegulariserOptions o) {
      hook.accept(problem);
      LinearOperator both = SparseMatrix.selection(new int[] {0, 0}, 1);
      return new LinearSystem(FIRST_ROW, problem.extinction(), both, problem::excitation);
    }
  }

  /** Puts a formulation with this hook ahead of the others. */
  Stub hook(Consumer<Problem> hook) {
    Stub stub = new Stub("first", null);
    stub.hook = hook;
    services.add(0, stub);
    return stub;
  }

  private static final class Plain implements Regulariser {
    @Override
    public String name() {
      return "plain";
    }

    @Override
    public Optional<LinearOperator> between(
        DualSpace test, DualSpace trial, Problem problem, RegulariserOptions options) {
      return Optional.empty();
    }
  }

  /** Exact, unless it is allowed only one iteration: then it stops a tenth short. */
  private static final class Halving implements Solver {
    @Override
    public String name() {
      return "halving";
    }

    @Override
    public Inverse prepare(LinearOperator matrix, SolverOptions options, Monitor monitor) {
      boolean converges = options.maxIterations() > 1;
      Convergence outcome = new Convergence(converges, converges ? 0 : 0.1, List.of(0.1));
      return b ->
          new Solver.Result(
              b.times(Complex.real(converges ? 0.5 : 0.45)),
              Collections.nCopies(b.columns(), outcome));
    }

    @Override
    public long estimateBytes(int unknowns, SolverOptions options) {
      return unknowns;
    }
  }

  /** Keeps warnings and notes. */
  static final class Log implements Monitor {
    final List<String> lines = new ArrayList<>();

    @Override
    public Task begin(Phase phase, String description, long steps) {
      return SILENT.begin(phase, description, steps);
    }

    @Override
    public void warn(String message) {
      lines.add("warning: " + message);
    }

    @Override
    public void note(String message) {
      lines.add(message);
    }

    @Override
    public void measured(String key, double value) {}

    boolean has(String text) {
      return lines.stream().anyMatch(line -> line.contains(text));
    }
  }
}
