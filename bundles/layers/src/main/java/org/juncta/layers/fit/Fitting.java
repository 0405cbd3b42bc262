package org.juncta.layers.fit;

import java.util.List;
import org.juncta.api.BadInputException;
import org.juncta.api.Doubt;
import org.juncta.api.Monitor;
import org.juncta.api.background.Layer;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.Edges;
import org.juncta.geometry.Vector3;
import org.juncta.settings.Spelling;
import org.juncta.settings.Units;

/**
 * Makes each triangle lie within one layer, and joins conductors to the grounds that they touch.
 */
public final class Fitting {
  /** The share of its longest edge by which a curved triangle may stray past a plane unnoticed. */
  private static final double HARMLESS_STRAY = 0.02;

  /**
   * How many times a layer's thickness an edge may be that is cut by it, and one that touches it.
   */
  private static final double MOST_CUT_ASPECT = 1e3;

  private static final double MOST_ASPECT = 1e6;

  private Fitting() {}

  public static Skeleton of(Skeleton given, List<Layer> layers, Monitor monitor) {
    Skeleton skeleton = given;
    double[] planes = layers.stream().mapToDouble(Layer::top).filter(Double::isFinite).toArray();
    for (int i = 1; i < planes.length; i++) {
      requireThickEnough(given, planes[i - 1], layers.get(i));
    }
    for (int i = 0; i < planes.length; i++) {
      int before = skeleton.mesh().triangleCount();
      boolean isAbove = layers.get(i).medium().isEmpty();
      if (isAbove || layers.get(i + 1).medium().isEmpty()) {
        skeleton =
            grounded(
                skeleton, planes[i], planes, isAbove ? 1 : -1, layers.get(isAbove ? i : i + 1));
      } else {
        skeleton = PlaneCut.of(skeleton, planes[i], planes);
        if (skeleton.mesh().triangleCount() > before) {
          monitor.note("the mesh is cut at the top of the layer " + name(layers.get(i)));
        }
      }
      Layer layer = layers.get(i);
      new Surface(skeleton)
          .strayPast(planes[i], HARMLESS_STRAY)
          .ifPresent(point -> monitor.doubt(stray(point, layer)));
    }
    return skeleton;
  }

  private static void requireThickEnough(Skeleton skeleton, double bottom, Layer layer) {
    double thickness = layer.top() - bottom;
    Edges edges = skeleton.edges();
    for (int edge = 0; edge < edges.count(); edge++) {
      Vector3 first = skeleton.mesh().vertex(edges.first(edge));
      double second = skeleton.mesh().vertex(edges.second(edge)).z();
      double low = Math.min(first.z(), second);
      double high = Math.max(first.z(), second);
      boolean passes = low < bottom + thickness / 2 && high > bottom + thickness / 2;
      boolean touches = low <= layer.top() + thickness && high >= bottom - thickness;
      if (touches && edges.length(edge) > (passes ? MOST_CUT_ASPECT : MOST_ASPECT) * thickness) {
        throw new BadInputException(
            "the layer %s is %s thick, too thin for the edge of %s that %s it at %s. Mesh more finely there, or make the layer thicker and its contrast that much less"
                .formatted(
                    name(layer),
                    Units.LENGTH.format(thickness, 3),
                    Units.LENGTH.format(edges.length(edge), 3),
                    passes ? "passes through" : "touches",
                    Units.LENGTH.format(first)));
      }
    }
  }

  private static String name(Layer layer) {
    return Spelling.quoted(layer.name());
  }

  private static Doubt stray(Vector3 point, Layer layer) {
    return new Doubt(
        "a curved triangle bulges through the top of the layer %s at %s, between its corners"
            .formatted(name(layer), Units.LENGTH.format(point)),
        Doubt.ALL,
        "mesh more finely there");
  }

  /** The field lies on the {@code side} of the plane. */
  private static Skeleton grounded(
      Skeleton given, double plane, double[] planes, int side, Layer ground) {
    Surface surface = new Surface(given);
    surface.snapTo(plane, planes);
    Skeleton skeleton = surface.skeleton();
    for (int v = 0; v < skeleton.mesh().vertexCount(); v++) {
      Vector3 vertex = skeleton.mesh().vertex(v);
      if (side * (vertex.z() - plane) < 0) {
        throw new BadInputException(
            "the geometry reaches %s into the ground %s, at %s. Let it end where the ground begins"
                .formatted(
                    Units.LENGTH.format(Math.abs(vertex.z() - plane), 3),
                    name(ground),
                    Units.LENGTH.format(vertex)));
      }
    }
    return Grounding.of(skeleton, plane);
  }
}
