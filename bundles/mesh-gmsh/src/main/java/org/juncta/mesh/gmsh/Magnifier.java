package org.juncta.mesh.gmsh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Properties;
import java.util.stream.Stream;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.MeshOptions;
import org.juncta.api.mesh.RawMesh;
import org.juncta.mesh.gmsh.child.Folders;
import org.juncta.mesh.gmsh.child.Protocol;
import org.juncta.settings.Numbers;

/**
 * Chooses how large OpenCASCADE sees a model. Its tolerance is 1e-7 in any unit, so it closes the
 * gaps of a model whose numbers are tiny. The size is known only once the model has been loaded.
 */
final class Magnifier implements AutoCloseable {
  private static final double LEAST_DIAGONAL = 1e-2;
  private static final double USUAL_DIAGONAL = 30;
  private static final double LARGEST_DIAGONAL = 1e5;

  /** For a script whose numbers have digits near the tolerance. */
  private static final double LEAST_FINE_DIAGONAL = 1;

  /** Below this the tolerance is over a thousandth of the model. */
  private static final double HOPELESS_DIAGONAL = 1e-4;

  /** Stands for that of a model too small to be loaded. */
  private static final double UNSEEN_DIAGONAL = 1e-8;

  private static final int MOST_CHANGES = 3;

  /** What OpenCASCADE can convert a file to, and how many of each a millimetre has. */
  private static final Map<String, Double> TARGET_UNITS =
      Map.of("KM", 1e-6, "M", 1e-3, "MM", 1.0, "UM", 1e3, "UIN", 1e6 / 25.4);

  private final Path file;
  private final GmshFormat format;
  private final boolean hasTolerance;
  private final boolean hasBooleans;
  private final boolean mayBeTiny;
  private final boolean mergesFiles;
  private final List<Path> folders = new ArrayList<>();
  private int changesLeft;
  private double factor = 1;

  /** The diagonal of the model as it is written, if that could be loaded. */
  private OptionalDouble written = OptionalDouble.empty();

  /** The keys of the request that give the factor. */
  private Map<String, String> view = Map.of();

  /** {@code script} is empty for other files. */
  Magnifier(Path file, Optional<ShellGuard> script, MeshOptions options) {
    this.file = file;
    format = GmshFormat.of(file);
    hasTolerance =
        !options.isVerbatim()
            && script.map(ShellGuard::usesOpenCascade).orElse(format.origin == RawMesh.Origin.CAD);
    hasBooleans =
        script
            .map(
                guard ->
                    Stream.of(
                            "BooleanFragments",
                            "BooleanUnion",
                            "BooleanDifference",
                            "BooleanIntersection",
                            "Coherence")
                        .anyMatch(guard::mayUse))
            .orElse(true);
    mayBeTiny =
        script.map(ShellGuard::hasTinyNumbers).orElse(true)
            || options.parameters().values().stream()
                .anyMatch(value -> value != 0 && Math.abs(value) < 1e-3);
    mergesFiles =
        script.filter(guard -> guard.mayUse("Merge") || guard.mayUse("ShapeFromFile")).isPresent();
    changesLeft = hasTolerance ? MOST_CHANGES : 0;
  }

  /** IGES holds rounded numbers, which meet only in a unit like their own. */
  void startIn(CadUnit own) throws IOException {
    if (format == GmshFormat.IGES) {
      suit(USUAL_DIAGONAL * own.metres() / 1e-3);
    }
  }

  /** The request for the model as it is seen now. */
  Properties applied(Properties plain) {
    Properties request = new Properties();
    request.putAll(plain);
    request.putAll(view);
    request.setProperty(
        Protocol.SCALE,
        Double.toString(Double.parseDouble(plain.getProperty(Protocol.SCALE)) / factor));
    return request;
  }

  /** Whether to load the model again, after it had this diagonal or failed to load. */
  boolean changes(OptionalDouble diagonal) throws IOException {
    if (factor == 1) {
      written = diagonal;
    }
    double size = diagonal.isPresent() ? diagonal.getAsDouble() / factor : UNSEEN_DIAGONAL;
    if (factor != 1 && (diagonal.isEmpty() || !isAsWritten(size))) {
      // The user is to hear of their own file.
      changesLeft = 0;
      factor = 1;
      view = Map.of();
      return true;
    }
    if (changesLeft == 0 || (diagonal.isPresent() && suits(diagonal.getAsDouble()))) {
      return false;
    }
    changesLeft--;
    return (diagonal.isPresent() || mayBeTiny) && size > 0 && Double.isFinite(size) && suit(size);
  }

  /** A length that the copy of a script has missed would show here. The tolerance pads boxes. */
  private boolean isAsWritten(double size) {
    return written.stream().allMatch(own -> Math.abs(size - own) <= 0.1 * own + 1e-6);
  }

  private boolean suits(double diagonal) {
    double least = format == GmshFormat.GEO && mayBeTiny ? LEAST_FINE_DIAGONAL : LEAST_DIAGONAL;
    return diagonal >= least && diagonal <= LARGEST_DIAGONAL;
  }

  private boolean suit(double size) throws IOException {
    double before = factor;
    if (format.hasUnit()) {
      Map.Entry<String, Double> best =
          Collections.min(
              TARGET_UNITS.entrySet(),
              Comparator.comparingDouble(
                  unit -> Math.abs(Math.log(size * unit.getValue() / USUAL_DIAGONAL))));
      factor = best.getValue();
      view = Map.of(Protocol.TARGET_UNIT, best.getKey());
    } else if (format == GmshFormat.GEO) {
      // One that failed to load has some part that is too small, whatever its size.
      double wanted =
          Math.max(written.isEmpty() ? 1000 : 0, Math.pow(1000, -Math.floor(Math.log10(size) / 3)));
      Path folder = Files.createTempDirectory("juncta-gmsh");
      folders.add(folder);
      Optional<Path> copy = new DryScript(folder, wanted).copyOf(file);
      if (copy.isPresent()) {
        factor = wanted;
        view =
            Map.of(
                Protocol.FILE,
                copy.get().toString(),
                Protocol.MAGNIFICATION,
                Double.toString(wanted));
      }
    }
    return factor != before;
  }

  /** Refuses a model that stays too small for its shape to be trusted, or warns of it. */
  void judge(OptionalDouble diagonal, Monitor monitor) {
    double seen = diagonal.orElse(1);
    if (!hasTolerance || !hasBooleans || seen >= LEAST_DIAGONAL) {
      return;
    }
    String problem =
        file
            + " is only "
            + Numbers.format(seen, 2)
            + " across, and OpenCASCADE joins whatever is within 1e-7";
    if (seen < HOPELESS_DIAGONAL) {
      throw new BadInputException(problem + ". " + remedy(seen));
    }
    monitor.warn(problem + ". " + remedy(seen));
  }

  /** What to add to Gmsh's own error. */
  String advice(OptionalDouble diagonal) {
    boolean isSuspect =
        diagonal.isPresent()
            ? diagonal.getAsDouble() < LEAST_DIAGONAL
            : mayBeTiny && format == GmshFormat.GEO;
    return hasTolerance && isSuspect
        ? ". If its lengths come near 1e-7, OpenCASCADE's tolerance, that may be the cause. "
            + remedy(diagonal.orElse(UNSEEN_DIAGONAL))
        : "";
  }

  private String remedy(double diagonal) {
    String unit = diagonal < 1e-5 ? "nm" : diagonal < 1e-3 ? "um" : "mm";
    return "If it is in metres, draw it in %1$s instead, and give the case 'unit: %1$s'"
            .formatted(unit)
        + (mergesFiles
            ? ". For a CAD file that it merges, set Geometry.OCCTargetUnit = \"UM\" first, and give the case 'unit: um'"
            : "");
  }

  @Override
  public void close() {
    folders.forEach(Folders::delete);
  }
}
