package org.juncta.study.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.mesh.Curving;
import org.juncta.api.mesh.HostMesh;
import org.juncta.api.mesh.MeshOptions;
import org.juncta.api.mesh.TriangleLimit;
import org.juncta.geometry.UnitCell;
import org.juncta.settings.Units;

/** What a case says of its geometry: the files or a host's mesh, and how to mesh them. */
public record Geometry(
    List<Path> files,
    Optional<HostMesh> hostMesh,
    OptionalDouble unit,
    MeshSizes sizes,
    Map<String, Double> parameters,
    int refine,
    boolean allowShell,
    Duration timeLimit,
    List<String> sheets,
    Curving curving,
    double scale,
    boolean isVerbatim,
    Optional<UnitCell> cell) {
  private static final int MAX_REFINEMENTS = 8;
  private static final double MOST_SCALE = 1e12;

  public static final Schema MESH =
      Schema.MAP
          .with(
              "size",
              Schema.QUANTITY.about("The longest wanted edge, for scripts, CAD files and facets."))
          .with(
              "per-wavelength",
              Schema.number(1, Double.MAX_VALUE).about("Edges to a wavelength in each material."))
          .with(
              "parameters",
              Schema.mapOf(Schema.NUMBER).about("Values for the variables of a .geo script."))
          .with(
              "refine",
              Schema.integer(0, MAX_REFINEMENTS)
                  .about("How often to split each triangle into four."))
          .with(
              "curved",
              Schema.FLAG.about("Whether triangles follow the shape where that is known."))
          .with(
              "scale",
              Schema.number(1 / MOST_SCALE, MOST_SCALE)
                  .about("Multiplies the geometry, to correct a file's wrong unit."))
          .with("time-limit", Schema.QUANTITY.about("For meshing, such as 5 min."));

  /** {@code materials} is asked only if the mesh size depends on them. */
  public static Geometry read(
      Settings root,
      Optional<HostMesh> hostMesh,
      boolean allowShell,
      Fineness fineness,
      Supplier<Materials> materials) {
    Settings mesh = root.get("mesh");
    if (mesh.get("allow-shell").isPresent()) {
      throw mesh.get("allow-shell").error("only the command line can allow that: --allow-shell");
    }
    MESH.checkKeys(mesh);
    if (hostMesh.isPresent()) {
      refuseKeysOfFiles(root);
    }
    Settings refine = mesh.get("refine");
    return new Geometry(
        hostMesh.isPresent() ? List.of() : files(root.get("geometry")),
        hostMesh,
        unit(root),
        MeshSizes.read(mesh, fineness.meshedOrder(), materials),
        parameters(root),
        refine.isPresent() ? refine.integer(0, MAX_REFINEMENTS) : 0,
        allowShell,
        timeLimit(mesh.get("time-limit")),
        Sheets.candidates(root.get("materials")),
        fineness.curving(mesh.get("per-wavelength")),
        scale(mesh.get("scale")),
        fineness.isAsReleased(),
        Periods.read(root));
  }

  private static double scale(Settings given) {
    if (given.isPresent() && !(given.number() >= 1 / MOST_SCALE && given.number() <= MOST_SCALE)) {
      throw given.error("multiplies the geometry, and must be from 1e-12 to 1e12");
    }
    return given.isPresent() ? given.number() : 1;
  }

  /** The values that a case gives to the variables of its script, in its order. */
  public static Map<String, Double> parameters(Settings root) {
    Settings given = root.get("mesh").get("parameters");
    Map<String, Double> parameters = new LinkedHashMap<>();
    given.keys().forEach(name -> parameters.put(name, given.get(name).number()));
    return parameters;
  }

  /** Metres per unit, if the case names one. */
  public static OptionalDouble unit(Settings root) {
    Settings unit = root.get("unit");
    return unit.isPresent() ? OptionalDouble.of(Units.LENGTH.unit(unit)) : OptionalDouble.empty();
  }

  private static void refuseKeysOfFiles(Settings root) {
    if (root.get("geometry").isPresent()) {
      throw root.get("geometry").error("a case has either files or a mesh from memory, not both");
    }
    for (String key : List.of("size", "per-wavelength", "parameters", "scale")) {
      Settings given = root.get("mesh").get(key);
      if (given.isPresent()) {
        throw given.error("a mesh from memory is not meshed again; only 'refine' changes it");
      }
    }
  }

  private static List<Path> files(Settings given) {
    List<Path> files = new ArrayList<>();
    for (Settings item : given.items()) {
      Path file = item.path();
      if (!Files.isRegularFile(file)) {
        throw item.error((Files.exists(file) ? "not a file: " : "no such file: ") + file);
      }
      files.add(file);
    }
    if (files.isEmpty()) {
      throw given.error("missing; name the mesh or CAD file, as in 'geometry: model.msh'");
    }
    return files;
  }

  private static Duration timeLimit(Settings given) {
    if (!given.isPresent()) {
      return MeshOptions.DEFAULT.timeLimit();
    }
    double seconds = Units.TIME.read(given, 1);
    if (seconds < 1e-3 || seconds > 1e7) {
      throw given.error("must lie between 1 ms and 1e7 s");
    }
    return Duration.ofMillis(Math.round(1e3 * seconds));
  }

  public Geometry with(Curving other) {
    return new Geometry(
        files,
        hostMesh,
        unit,
        sizes,
        parameters,
        refine,
        allowShell,
        timeLimit,
        sheets,
        other,
        scale,
        isVerbatim,
        cell);
  }

  public MeshOptions options(Path defectFolder, TriangleLimit limit) {
    return new MeshOptions(
        unit,
        sizes.inside(),
        sizes.background(),
        parameters,
        refine,
        allowShell,
        timeLimit,
        Optional.of(defectFolder),
        sheets,
        limit,
        curving,
        scale,
        isVerbatim,
        cell);
  }
}
