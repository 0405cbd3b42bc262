package org.juncta.layers.fit;

import java.util.List;
import org.juncta.api.BadInputException;
import org.juncta.api.Doubt;
import org.juncta.api.Monitor;
import org.juncta.api.background.Layer;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.Vector3;
import org.juncta.settings.Spelling;
import org.juncta.settings.Units;

/**
 * Makes each triangle lie within one layer, and joins conductors to the grounds that they touch.
 */
public final class Fitting {
  /** The share of its longest edge by which a curved triangle may stray past a plane unnoticed. */
  private static final double HARMLESS_STRAY = 0.02;

  private Fitting() {}

  public static Skeleton of(Skeleton given, List<Layer> layers, Monitor monitor) {
    Skeleton skeleton = given;
    double[] planes = layers.stream().mapToDouble(Layer::top).filter(Double::isFinite).toArray();
    for (int i = 0; i < planes.length; i++) {
      int before = skeleton.mesh().triangleCount();
      boolean isAbove = layers.get(i).medium().isEmpty();
      if (isAbove || layers.get(i + 1).medium().isEmpty()) {
        skeleton = grounded(skeleton, planes[i], isAbove ? 1 : -1, layers.get(isAbove ? i : i + 1));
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
  private static Skeleton grounded(Skeleton given, double plane, int side, Layer ground) {
    Surface surface = new Surface(given);
    surface.snapTo(plane);
    Skeleton skeleton = surface.skeleton();
    for (int v = 0; v < skeleton.mesh().vertexCount(); v++) {
      Vector3 vertex = skeleton.mesh().vertex(v);
      if (side * (vertex.z() - plane) < 0) {
        throw new BadInputException(
            "the geometry reaches %s into the ground %s, at %s. Let it end on the ground, at z = %s"
                .formatted(
                    Units.LENGTH.format(Math.abs(vertex.z() - plane), 3),
                    name(ground),
                    Units.LENGTH.format(vertex),
                    Units.LENGTH.format(plane, 9)));
      }
    }
    return Grounding.of(skeleton, plane);
  }
}
