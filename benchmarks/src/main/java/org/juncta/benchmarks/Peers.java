package org.juncta.benchmarks;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.Parallel;
import org.juncta.algebra.SparseMatrix;
import org.juncta.geometry.TriangleMesh;

/** Runs other solvers, if they are installed, through the Python that JUNCTA_PYTHON names. */
final class Peers {
  private static final Path SCRIPTS =
      Path.of(System.getenv().getOrDefault("JUNCTA_PEERS", "../shared/peers"));

  private Peers() {}

  record Run(double seconds, double megabytes, Path rcs) {}

  /** The columns are those of T, and those of K. */
  record Assembly(double seconds, List<ComplexMatrix> columns) {}

  /** Dense T and K on the reference's own mesh, on one thread, once compiled. */
  static Optional<Assembly> bempp(ReferenceColumns reference) {
    return attempt(
        "bempp-cl",
        () -> {
          Path work = Commands.SCRATCH.resolve("bempp");
          describe(reference, work);
          String output =
              script(
                  Path.of("benchmarks/bempp_columns.py"),
                  work.toString(),
                  Double.toString(reference.wavenumber()));
          return new Assembly(
              Commands.numberAfter("(?m)^seconds", output),
              List.of(matrix(work.resolve("T.txt")), matrix(work.resolve("K.txt"))));
        });
  }

  /** Writes the tables that bempp_columns.py reads. */
  private static void describe(ReferenceColumns reference, Path folder) {
    TriangleMesh mesh = reference.basis().mesh();
    SparseMatrix fluxes = reference.basis().fluxes();
    Commands.write(
        folder.resolve("vertices.txt"),
        IntStream.range(0, mesh.vertexCount())
            .mapToObj(mesh::vertex)
            .map(at -> at.x() + " " + at.y() + " " + at.z()));
    Commands.write(
        folder.resolve("triangles.txt"),
        IntStream.range(0, mesh.triangleCount())
            .mapToObj(t -> mesh.corner(t, 0) + " " + mesh.corner(t, 1) + " " + mesh.corner(t, 2)));
    Commands.write(
        folder.resolve("functions.txt"),
        IntStream.range(0, fluxes.rows())
            .map(fluxes::rowStart)
            .mapToObj(
                i -> fluxes.column(i) / 3 + " " + fluxes.column(i) % 3 + " " + fluxes.value(i)));
    Commands.write(
        folder.resolve("sampled.txt"),
        IntStream.of(reference.functions()).mapToObj(Integer::toString));
  }

  private static ComplexMatrix matrix(Path file) {
    List<String[]> rows = Commands.read(file).lines().map(line -> line.split(" ", -1)).toList();
    ComplexMatrix matrix = new ComplexMatrix(rows.size(), rows.get(0).length / 2);
    for (int row = 0; row < matrix.rows(); row++) {
      for (int column = 0; column < matrix.columns(); column++) {
        matrix.re(column)[row] = Double.parseDouble(rows.get(row)[2 * column]);
        matrix.im(column)[row] = Double.parseDouble(rows.get(row)[2 * column + 1]);
      }
    }
    return matrix;
  }

  /** The whole process on two-cubes, on all cores. */
  static Optional<Run> scuff() {
    return attempt(
        "SCUFF-EM",
        () -> {
          Path work = Commands.SCRATCH.resolve("scuff");
          script(
              SCRIPTS.resolve("scuff_run.py"),
              "examples/two-cubes/mesh.msh",
              "benchmarks/two-cubes-scuff.json",
              work.toString(),
              "--mode",
              "prepare");
          String output =
              script(
                  SCRIPTS.resolve("scuff_time.py"),
                  work.toString(),
                  "6",
                  Integer.toString(Parallel.threads()));
          return new Run(
              Commands.numberAfter("'total'", output),
              Commands.numberAfter("peak_rss_mb", output) * 1.048576,
              work.resolve("rcs.csv"));
        });
  }

  /**
   * What the script prints of a body over glass, with accurate quadrature. HELIOS names the
   * program, and HELIOS_TABLE its table of the error function, which a lattice needs.
   */
  static Optional<String> helios(Path mesh, boolean isPeriodic) {
    String[] arguments =
        isPeriodic
            ? new String[] {
              mesh.toString(),
              "periodic",
              "-a",
              "-t",
              System.getenv().getOrDefault("HELIOS_TABLE", "")
            }
            : new String[] {mesh.toString(), "layered", "-a"};
    return attempt("HELIOS", () -> script(SCRIPTS.resolve("helios_time.py"), arguments));
  }

  private static String script(Path file, String... arguments) {
    return Commands.run(
        Map.of(),
        Stream.concat(Stream.of(Commands.PYTHON, "-B", file.toString()), Stream.of(arguments))
            .toList());
  }

  private static <T> Optional<T> attempt(String peer, Supplier<T> run) {
    try {
      return Optional.of(run.get());
    } catch (UncheckedIOException e) {
      List<String> reason = String.valueOf(e.getMessage()).lines().toList();
      System.out.println("SKIPPED " + peer + ": " + reason.get(reason.size() - 1));
      return Optional.empty();
    }
  }
}
