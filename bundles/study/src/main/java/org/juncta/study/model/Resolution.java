package org.juncta.study.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.api.BadInputException;
import org.juncta.api.Doubt;
import org.juncta.api.Monitor;
import org.juncta.api.background.Background;
import org.juncta.api.background.Green;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Scene;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.settings.Numbers;
import org.juncta.settings.Spelling;

/**
 * How well the mesh resolves the wave in one domain, at the worst of the frequencies.
 *
 * @param perWavelength mean edges to a wavelength, times the order; infinite where waves die out
 *     sooner
 * @param longestPerWavelength the same for the longest edge
 * @param perSkinDepth mean edges to the depth at which a field falls to 1/e
 */
public record Resolution(double perWavelength, double longestPerWavelength, double perSkinDepth) {
  private static final double LEAST_PER_WAVELENGTH = 5;
  private static final double LEAST_LONGEST_PER_WAVELENGTH = 2;
  private static final double LEAST_PER_SKIN_DEPTH = 1.0 / 3;

  /** The currents on a conductor vary at the scale of the outside, however thin its skin. */
  private static final double LARGEST_CONDUCTOR_INDEX = 5;

  /** Past this index a conductor acts through its surface impedance, which needs no finer mesh. */
  private static final double GOOD_CONDUCTOR_INDEX = 100;

  private static final double HOPELESS_PER_WAVELENGTH = 0.02;

  /**
   * A wave dies within a body if it decays by this per radian, and the body's thickness has this
   * many skin depths.
   */
  private static final double LEAST_DAMPING = 0.1;

  private static final double LEAST_DEPTHS = 0.7;

  /** A triangle is a sliver if its height is below this share of its longest edge. */
  private static final double SLIVER = 0.1;

  public static Resolution of(int domain, List<Scene> scenes, DomainShapes shapes) {
    double phase = 0;
    double decay = 0;
    for (Scene scene : scenes) {
      Complex wavenumber = scene.wavenumberIn(domain);
      decay = Math.max(decay, domain == 0 ? decayInLayers(scene, shapes) : 0);
      phase =
          Math.max(
              phase,
              isOpaque(wavenumber) || diesWithin(domain, wavenumber, shapes)
                  ? 0
                  : Math.abs(wavenumber.re()));
      boolean isGoodConductor =
          isOpaque(wavenumber) && wavenumber.abs() > GOOD_CONDUCTOR_INDEX * scene.wavenumber();
      decay = Math.max(decay, isGoodConductor ? 0 : Math.abs(wavenumber.im()));
    }
    double edge = shapes.meanEdge(domain) / shapes.order();
    double wavelength = 2 * Math.PI / phase;
    return new Resolution(
        wavelength / edge,
        shapes.order() * wavelength / shapes.longestEdge(domain),
        1 / (decay * edge));
  }

  /** The fastest in any layer that the background's triangles lie in. */
  private static double decayInLayers(Scene scene, DomainShapes shapes) {
    if (Background.of(scene).layers().stream()
        .allMatch(layer -> layer.isClear() || layer.medium().isEmpty())) {
      return 0;
    }
    Green green = Background.of(scene).green(scene, 0);
    return Arrays.stream(shapes.triangles(0))
        .map(green::region)
        .distinct()
        .mapToDouble(region -> -scene.wavenumber() * green.media().get(region).index().im())
        .max()
        .orElse(0);
  }

  /** A wave that goes in and never comes out leaves no ripple of its own length on the surface. */
  private static boolean diesWithin(int domain, Complex wavenumber, DomainShapes shapes) {
    return -wavenumber.im() > LEAST_DAMPING * Math.abs(wavenumber.re())
        && -wavenumber.im() * shapes.thickness(domain) > LEAST_DEPTHS;
  }

  /** The shortest wavelength in a material, as far as a mesh has to follow it. */
  static double shortestWavelength(Material material, List<Double> wavenumbers) {
    double largest = 0;
    for (int i = 0; i < wavenumbers.size(); i++) {
      Complex index = material.media().get(i).index();
      double size = isOpaque(index) ? Math.min(index.abs(), LARGEST_CONDUCTOR_INDEX) : index.abs();
      largest = Math.max(largest, size * wavenumbers.get(i));
    }
    return 2 * Math.PI / largest;
  }

  static boolean isOpaque(Complex index) {
    return Math.abs(index.im()) > Math.abs(index.re()) / 2;
  }

  /** Refuses a mesh so coarse that the unit or the frequency must be wrong. */
  public static void refuseIfHopeless(Model model) {
    double perWavelength = of(0, model.scenes(), new DomainShapes(model.skeleton())).perWavelength;
    if (perWavelength < HOPELESS_PER_WAVELENGTH) {
      throw new BadInputException(
          "the mesh's edges are "
              + Numbers.format(1 / perWavelength, 2)
              + " wavelengths long; check the unit and the frequency");
    }
  }

  public static void warnOfSlivers(TriangleMesh mesh, Monitor monitor) {
    int slivers = 0;
    for (int t = 0; t < mesh.triangleCount(); t++) {
      Triangle triangle = mesh.triangle(t);
      slivers +=
          2 * triangle.area() < SLIVER * triangle.longestEdge() * triangle.longestEdge() ? 1 : 0;
    }
    if (4L * slivers > mesh.triangleCount()) {
      monitor.warn(
          slivers
              + " of the "
              + mesh.triangleCount()
              + " triangles are slivers, which assemble slowly and converge badly. Mesh the model"
              + " again with even triangles; for STL, OBJ or PLY, mesh.size does that");
    }
  }

  /** On a sheet inside one domain, the equations that are solved are the extinction equations. */
  public static void noteUnseenSheets(Skeleton skeleton, Monitor monitor) {
    if (IntStream.range(0, skeleton.mesh().triangleCount()).anyMatch(skeleton::isInsideOneDomain)) {
      monitor.note(
          "extinction_residual does not show the error on a free or embedded sheet; to judge its"
              + " mesh, ask for the output error-estimate");
    }
  }

  /** Gives at most one warning for the wavelength and one for the skin depth. */
  public static void warnIfCoarse(Model model, Monitor monitor) {
    DomainShapes shapes = new DomainShapes(model.skeleton());
    List<String> coarse = new ArrayList<>();
    List<String> thinSkinned = new ArrayList<>();
    for (int d = 0; d < model.materials().size(); d++) {
      if (model.skeleton().conductors().isBody(d)) {
        continue;
      }
      Resolution resolution = of(d, model.scenes(), shapes);
      String place = " in " + Spelling.quoted(model.skeleton().domains().get(d).name());
      if (resolution.perWavelength < LEAST_PER_WAVELENGTH) {
        coarse.add(Numbers.format(resolution.perWavelength, 2) + place);
      } else if (resolution.longestPerWavelength < LEAST_LONGEST_PER_WAVELENGTH) {
        coarse.add(Numbers.format(resolution.longestPerWavelength, 2) + " of the longest" + place);
      }
      if (resolution.perSkinDepth < LEAST_PER_SKIN_DEPTH) {
        thinSkinned.add(Numbers.format(1 / resolution.perSkinDepth, 2) + " times" + place);
      }
    }
    if (!coarse.isEmpty()) {
      monitor.doubt(
          new Doubt(
              "the mesh is too coarse for the wavelength (edges per wavelength: "
                  + Spelling.list(coarse)
                  + ")",
              Doubt.ALL,
              "set an accuracy, refine the mesh to 10 edges, or check the unit and the frequency"));
    }
    if (!thinSkinned.isEmpty()) {
      monitor.doubt(
          new Doubt(
              "the mesh is too coarse for the skin depth (edges are longer than it: "
                  + Spelling.list(thinSkinned)
                  + ")",
              List.of("absorption_m2", "extinction_m2", "decay_enhancement", "inner fields"),
              "compare with a finer mesh"));
    }
  }
}
