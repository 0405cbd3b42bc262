package org.juncta.api.mesh;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.juncta.geometry.UnitCell;

/**
 * How to turn geometry files into a skeleton.
 *
 * @param unit metres per unit of the file; if empty, the file's own unit or else the metre
 * @param size for .geo and CAD: the longest wanted edge in metres inside a volume, given the names
 *     and numbers of its groups; no groups stand for an unnamed volume; infinite for no wish
 * @param backgroundSize the same for the background
 * @param parameters values for the variables of a .geo script
 * @param refine how often to split each triangle into four, along the curves of mid-side nodes if
 *     any
 * @param allowShell whether a .geo script may run shell commands
 * @param timeLimit how long meshing may take
 * @param defectFolder where to write a file that shows what is wrong with a refused mesh
 * @param sheets surface groups to keep though they have one domain on both sides, in any letter
 *     case; a name that a volume has too is ignored
 * @param limit on the triangles after refinement
 * @param scale multiplies the geometry, and the sizes refer to the result. The loader applies it,
 *     so an importer is given the sizes from before
 * @param isVerbatim whether to mesh as the first release did, for work that it stored: shapes are
 *     neither magnified nor meshed anew
 * @param cell for .geo and CAD: that of a lattice, whose opposite walls are to get the same mesh
 */
public record MeshOptions(
    OptionalDouble unit,
    ToDoubleFunction<List<String>> size,
    double backgroundSize,
    Map<String, Double> parameters,
    int refine,
    boolean allowShell,
    Duration timeLimit,
    Optional<Path> defectFolder,
    List<String> sheets,
    TriangleLimit limit,
    Curving curving,
    double scale,
    boolean isVerbatim,
    Optional<UnitCell> cell) {
  /**
   * Among the sheets, this stands for all other surfaces that enclose nothing and lie in no volume.
   * The skeleton has them as a surface group of this name.
   */
  public static final String OPEN_SURFACES = "*";

  public static final MeshOptions DEFAULT =
      new MeshOptions(
          OptionalDouble.empty(),
          groups -> Double.POSITIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          Map.of(),
          0,
          false,
          Duration.ofMinutes(10),
          Optional.empty());

  public MeshOptions {
    parameters = Map.copyOf(parameters);
    sheets = List.copyOf(sheets);
  }

  /** Options for flat triangles. */
  public MeshOptions(
      OptionalDouble unit,
      ToDoubleFunction<List<String>> size,
      double backgroundSize,
      Map<String, Double> parameters,
      int refine,
      boolean allowShell,
      Duration timeLimit,
      Optional<Path> defectFolder,
      List<String> sheets,
      TriangleLimit limit) {
    this(
        unit,
        size,
        backgroundSize,
        parameters,
        refine,
        allowShell,
        timeLimit,
        defectFolder,
        sheets,
        limit,
        Curving.FLAT,
        1,
        false,
        Optional.empty());
  }

  /** Options for a mesh that need only be loaded. */
  public MeshOptions(
      OptionalDouble unit,
      ToDoubleFunction<List<String>> size,
      double backgroundSize,
      Map<String, Double> parameters,
      int refine,
      boolean allowShell,
      Duration timeLimit,
      Optional<Path> defectFolder,
      List<String> sheets) {
    this(
        unit,
        size,
        backgroundSize,
        parameters,
        refine,
        allowShell,
        timeLimit,
        defectFolder,
        sheets,
        TriangleLimit.LOADING);
  }

  /** Options without sheets. */
  public MeshOptions(
      OptionalDouble unit,
      ToDoubleFunction<List<String>> size,
      double backgroundSize,
      Map<String, Double> parameters,
      int refine,
      boolean allowShell,
      Duration timeLimit,
      Optional<Path> defectFolder) {
    this(
        unit,
        size,
        backgroundSize,
        parameters,
        refine,
        allowShell,
        timeLimit,
        defectFolder,
        List.of());
  }

  /** These with no edge longer than so many metres. */
  public MeshOptions withSizesUpTo(double longest) {
    return new MeshOptions(
        unit,
        groups -> Math.min(longest, size.applyAsDouble(groups)),
        Math.min(longest, backgroundSize),
        parameters,
        refine,
        allowShell,
        timeLimit,
        defectFolder,
        sheets,
        limit,
        curving,
        scale,
        isVerbatim,
        cell);
  }

  /** These with the lengths that hold before the geometry is scaled. */
  public MeshOptions beforeScaling() {
    return new MeshOptions(
        unit,
        groups -> size.applyAsDouble(groups) / scale,
        backgroundSize / scale,
        parameters,
        refine,
        allowShell,
        timeLimit,
        defectFolder,
        sheets,
        limit,
        curving.times(1 / scale),
        scale,
        isVerbatim,
        cell.map(own -> own.times(1 / scale)));
  }
}
