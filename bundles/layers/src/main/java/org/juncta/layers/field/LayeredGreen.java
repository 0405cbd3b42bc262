package org.juncta.layers.field;

import java.util.List;
import java.util.Optional;
import org.juncta.algebra.Parallel;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.assembly.Remainder;
import org.juncta.api.background.Green;
import org.juncta.api.background.MeshCurrents;
import org.juncta.api.physics.Field;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;
import org.juncta.geometry.Box;
import org.juncta.geometry.Vector3;
import org.juncta.layers.table.LayerTables;

/** The Green function of the background, whose regions are the layers that hold a field. */
public final class LayeredGreen implements Green {
  private final Scene scene;
  private final LayerTables tables;
  private final TriangleLayers layers;

  public LayeredGreen(Scene scene, LayerTables tables) {
    this.scene = scene;
    this.tables = tables;
    layers = new TriangleLayers(scene.skeleton(), tables.stack());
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
  public Optional<Remainder> remainder(double accuracy) {
    tables.requireReach("the bodies and the interfaces span", span(List.of()));
    Object identity = List.of(scene.surroundings(), scene.wavenumber(), scene.skeleton(), accuracy);
    return Optional.of(new LayerRemainder(tables, layers, accuracy, identity));
  }

  private double span(List<Vector3> points) {
    Box box = Box.around(scene.skeleton().mesh());
    for (int side = -1; side <= 1; side += 2) {
      int layer = tables.stack().outermost(side);
      double plane = tables.stack().plane(layer, tables.stack().hasGround(side) ? side : -side);
      box = box.with(new Vector3(box.low().x(), box.low().y(), plane / scene.wavenumber()));
    }
    return points.stream().map(Box::at).reduce(box, Box::with).diameter();
  }

  @Override
  public List<Field> added(MeshCurrents currents, List<Vector3> points, Monitor monitor) {
    tables.requireReach("the bodies and the near-field points span", span(points));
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
