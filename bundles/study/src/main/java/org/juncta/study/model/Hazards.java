package org.juncta.study.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.api.Doubt;
import org.juncta.api.Monitor;
import org.juncta.api.background.Background;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.Vector3;
import org.juncta.settings.Units;

/** Places where a shape and its materials together need more than an even mesh. */
public final class Hazards {
  /** Below this ratio of permittivities, a gap gathers little field. */
  private static final double GAP_CONTRAST = 5;

  /** Over what a mesh that follows a gap allows. */
  private static final double GAP_SLACK = 1.2;

  /** The corners of a cube resonate for ratios between minus this and its inverse. */
  private static final double CORNER_CONTRAST = 6;

  /** A loss tangent that damps those resonances. */
  private static final double CORNER_DAMPING = 0.3;

  /** Equal permittivities have the ratio 1 but for rounding. */
  private static final double ALIKE = 1e-12;

  private static final double LEAST_LOST_VOLUME = 1e-5;

  private Hazards() {}

  public static void warn(Model model, Fineness fineness, Monitor monitor) {
    Skeleton skeleton = model.skeleton();
    IntPredicate gathers = gathering(model);
    if (triangles(skeleton).anyMatch(gathers)) {
      Arrays.stream(Narrows.widening(skeleton, GAP_SLACK * fineness.gapWidening()))
          .filter(gathers)
          .findFirst()
          .ifPresent(
              t ->
                  monitor.doubt(
                      new Doubt(
                          "the triangles are large for the narrow gap near " + place(skeleton, t),
                          Doubt.ALL,
                          "set an accuracy, or make the triangles at the gap smaller")));
    }
    IntPredicate resonates =
        between(
                model,
                ratio ->
                    Math.abs(ratio.im()) < -CORNER_DAMPING * ratio.re()
                        && Math.abs(Math.log(ratio.abs())) < Math.log(CORNER_CONTRAST))
            .and(t -> !skeleton.conducts(t));
    if (triangles(skeleton).anyMatch(resonates)) {
      // A wall between two domains of one permittivity makes no corner.
      IntPredicate parts =
          between(model, ratio -> ratio.minus(Complex.ONE).abs() > ALIKE).or(skeleton::conducts);
      triangles(skeleton)
          .filter(resonates)
          .filter(new Creases(skeleton, parts)::touch)
          .findFirst()
          .ifPresent(
              t ->
                  monitor.doubt(
                      new Doubt(
                          "a plasmonic metal has sharp edges or corners, as near "
                              + place(skeleton, t)
                              + ", whose resonances no mesh settles",
                          Doubt.ALL,
                          "round them as they really are, and set an accuracy")));
    }
  }

  /** The triangles at whose gaps and edges the field gathers strongly. */
  public static IntPredicate gathering(Model model) {
    return between(
            model,
            ratio -> ratio.re() < 0 || Math.abs(Math.log(ratio.abs())) > Math.log(GAP_CONTRAST))
        .or(model.skeleton()::conducts);
  }

  /** Refining keeps facets, so an estimate is of the polyhedron. */
  public static void warnOfFacets(Skeleton skeleton, Monitor monitor) {
    if (skeleton.mesh().isCurved()) {
      return;
    }
    double squares =
        IntStream.range(0, skeleton.edges().count())
            .mapToDouble(edge -> Math.pow(Creases.smoothFold(skeleton, edge), 2))
            .average()
            .orElseThrow();
    // The mean square of the folds is about the share of the volume that facets lose.
    if (squares > LEAST_LOST_VOLUME) {
      monitor.doubt(
          new Doubt(
              "the triangles look like facets of a smooth surface, and the estimated error is that on the facets",
              List.of("estimated_error"),
              "if the surface is meant to be smooth, give a script, a CAD model or a mesh of higher order, and leave mesh.curved on"));
    }
  }

  private static IntStream triangles(Skeleton skeleton) {
    return IntStream.range(0, skeleton.mesh().triangleCount());
  }

  /** The triangles whose two permittivities have such a ratio at some frequency. */
  private static IntPredicate between(Model model, Predicate<Complex> ratio) {
    Skeleton skeleton = model.skeleton();
    Map<Long, Boolean> known = new HashMap<>();
    return t ->
        known.computeIfAbsent(
            (long) skeleton.behind(t) << 32 | skeleton.front(t),
            pair ->
                model.scenes().stream()
                    .anyMatch(
                        scene ->
                            ratio.test(
                                Background.mediumBeside(scene, t, false)
                                    .epsilon()
                                    .over(Background.mediumBeside(scene, t, true).epsilon()))));
  }

  /** A triangle's centroid, as a case file would give it. */
  public static String place(Skeleton skeleton, int triangle) {
    Vector3 at = skeleton.mesh().triangle(triangle).centroid();
    return "["
        + Units.LENGTH.format(at.x(), 3)
        + ", "
        + Units.LENGTH.format(at.y(), 3)
        + ", "
        + Units.LENGTH.format(at.z(), 3)
        + "]";
  }
}
