package org.juncta.layers.field;

import java.util.List;
import java.util.Optional;
import org.juncta.algebra.Complex;
import org.juncta.algebra.Parallel;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.assembly.Remainder;
import org.juncta.api.background.Green;
import org.juncta.api.background.MeshCurrents;
import org.juncta.api.background.Strata;
import org.juncta.api.background.Taper;
import org.juncta.api.physics.Field;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;
import org.juncta.geometry.Box;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;
import org.juncta.layers.table.Bounces;
import org.juncta.layers.table.LayerTables;
import org.juncta.settings.Spelling;
import org.juncta.settings.Units;

/** The Green function of the background, whose regions are the layers that hold a field. */
public final class LayeredGreen implements Green, Strata {
  private static final double MOST_SKIN_PHASE = 12;

  private final Scene scene;
  private final LayerTables tables;
  private final TriangleLayers layers;
  private final int[] occupied;

  public LayeredGreen(Scene scene, LayerTables tables) {
    this.scene = scene;
    this.tables = tables;
    layers = new TriangleLayers(scene.skeleton(), tables.stack());
    occupied = layers.occupied();
  }

  @Override
  public List<Medium> media() {
    return tables.stack().media();
  }

  @Override
  public int region(int triangle) {
    return layers.of(triangle);
  }

  @Override
  public int region(Vector3 point) {
    return tables.stack().layerAt(scene.wavenumber() * point.z());
  }

  @Override
  public boolean isGrounded(int triangle) {
    return layers.isGrounded(triangle);
  }

  @Override
  public int cutEdges(int triangle) {
    return layers.cutEdges(triangle);
  }

  @Override
  public Optional<Strata> strata() {
    return Optional.of(this);
  }

  @Override
  public double plane(int region, int direction) {
    return tables.stack().plane(region, direction) / scene.wavenumber();
  }

  @Override
  public double smoothFrom(double distance) {
    return scene.wavenumber() * tables.contour().smoothFrom(scene.wavenumber() * distance);
  }

  @Override
  public Green beyond(Taper taper) {
    return new LayeredGreen(scene, tables.beyond(taper));
  }

  @Override
  public Response at(double level) {
    return Bounces.of(tables.stack(), level / scene.wavenumber(), occupied);
  }

  @Override
  public Optional<Remainder> remainder(double accuracy) {
    requireInReach("the bodies and the interfaces span", List.of());
    requireResolvedMetals();
    Object identity =
        List.of(
            scene.surroundings(), scene.wavenumber(), scene.skeleton(), accuracy, tables.taper());
    return Optional.of(new LayerRemainder(tables, layers, accuracy, identity));
  }

  /** The tables follow the skin depth of a layer that holds triangles, all across the bodies. */
  private void requireResolvedMetals() {
    TriangleMesh mesh = scene.skeleton().mesh();
    for (int t = 0; t < mesh.triangleCount(); t++) {
      Complex index = tables.stack().index(layers.of(t));
      double phase = scene.wavenumber() * index.abs() * mesh.triangle(t).longestEdge();
      if (layers.isOutside(t)
          && !tables.stack().carriesWaves(layers.of(t))
          && phase > MOST_SKIN_PHASE) {
        throw new BadInputException(
            "a body enters the layer %s, whose skin depth of %s is far below its triangle at %s. Mesh it more finely, or let the body end on that layer"
                .formatted(
                    Spelling.quoted(tables.stack().name(layers.of(t))),
                    Units.LENGTH.format(-1 / (scene.wavenumber() * index.im()), 3),
                    Units.LENGTH.format(mesh.triangle(t).centroid())));
      }
    }
  }

  /** Refuses points that lie too far from the bodies and the interfaces. */
  public void requireInReach(String what, List<Vector3> points) {
    Box box = Box.around(scene.skeleton().mesh());
    for (int side = -1; side <= 1; side += 2) {
      int layer = tables.stack().outermost(side);
      double plane = tables.stack().plane(layer, tables.stack().hasGround(side) ? side : -side);
      box = box.with(new Vector3(box.low().x(), box.low().y(), plane / scene.wavenumber()));
    }
    tables.requireReach(what, points.stream().map(Box::at).reduce(box, Box::with).diameter());
  }

  @Override
  public void requireInReach(List<Vector3> points) {
    requireInReach("the bodies and the near-field points span", points);
  }

  @Override
  public List<Field> added(MeshCurrents currents, List<Vector3> points, Monitor monitor) {
    requireInReach(points);
    CurrentEchoes echoes = new CurrentEchoes(tables, layers, currents);
    try (Monitor.Task task =
        monitor.begin(Phase.OUTPUT, "near field of the layers", points.size())) {
      return Parallel.map(
          points.size(),
          i -> {
            task.advance(1);
            return echoes.at(points.get(i));
          });
    }
  }
}
