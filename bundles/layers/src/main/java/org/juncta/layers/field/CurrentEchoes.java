package org.juncta.layers.field;

import static org.juncta.api.background.Radiator.SOURCE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.juncta.algebra.Parallel;
import org.juncta.api.background.Green;
import org.juncta.api.background.MeshCurrents;
import org.juncta.api.background.Radiator;
import org.juncta.api.physics.Field;
import org.juncta.geometry.Vector3;
import org.juncta.layers.stack.Route;
import org.juncta.layers.stack.Stack;
import org.juncta.layers.table.LayerTables;
import org.juncta.layers.table.PotentialSet;
import org.juncta.layers.table.RouteTable;

/** The field that the planes reflect and pass of surface currents. */
final class CurrentEchoes {
  /** Points are kept this share of the shortest edge from a plane. */
  private static final double NEAREST = 1e-4;

  private final LayerTables tables;
  private final Stack stack;

  private final double nearest;

  /** By layer. */
  private final List<List<Radiator>> radiators = new ArrayList<>();

  CurrentEchoes(LayerTables tables, TriangleLayers layers, MeshCurrents currents) {
    this.tables = tables;

    stack = tables.stack();

    nearest = NEAREST * layers.shortestEdge();
    double rate = stack.wavenumber() * tables.fastest();
    int[] triangles = currents.basis().triangles();
    for (int layer = 0; layer < stack.size(); layer++) {
      int own = layer;
      int[] within = Arrays.stream(triangles).filter(t -> layers.of(t) == own).toArray();
      radiators.add(
          Parallel.map(
              within.length, i -> new Radiator(currents, within[i], rate, stack.wavenumber())));
    }
  }

  Field at(Vector3 point) {
    Vector3 place = point.times(stack.wavenumber());
    int layer = stack.layerAt(place.z());
    if (layer == Green.NOWHERE) {
      return Field.ZERO;
    }
    double margin = Math.min(nearest, stack.thickness(layer) / 2);
    double z =
        Math.max(
            stack.plane(layer, -1) + margin, Math.min(stack.plane(layer, 1) - margin, place.z()));
    FieldSum sum = new FieldSum(new Vector3(place.x(), place.y(), z));
    for (int from = 0; from < stack.size(); from++) {
      if (!radiators.get(from).isEmpty()) {
        for (RouteTable table : tables.between(PotentialSet.OF_CURRENT, layer, from, nearest, 1)) {
          add(table, new Vector3(point.x(), point.y(), z), radiators.get(from), sum);
        }
      }
    }
    return sum.field();
  }

  /** The point's z is in radians. It is moved, in place of the triangles, to where they see it. */
  private void add(RouteTable table, Vector3 point, List<Radiator> sources, FieldSum sum) {
    Route route = table.route();
    double z = route.trialPlane() + route.departure() * (route.after(point.z()) + route.between());
    Vector3 seen = new Vector3(point.x(), point.y(), z / stack.wavenumber());
    RouteTable.Lookup reader = table.reader();
    for (Radiator source : sources) {
      if (seen.distance(source.centroid()) - source.radius() < tables.reach()) {
        double[] samples = source.seenFrom(seen);
        sum.add(reader, samples, samples.length / SOURCE);
      }
    }
  }
}
