package org.juncta.layers.field;

import java.util.List;
import org.juncta.api.background.Green;
import org.juncta.api.background.Radiator;
import org.juncta.api.physics.Dipole;
import org.juncta.api.physics.Field;
import org.juncta.api.physics.IncidentField;
import org.juncta.geometry.Vector3;
import org.juncta.layers.stack.Stack;
import org.juncta.layers.table.LayerTables;
import org.juncta.layers.table.PotentialSet;
import org.juncta.layers.table.RouteTable;

/** A dipole in the background, with its echoes. On the dipole itself it is those alone. */
public final class LayeredDipole implements IncidentField {
  /** Loops see only a small rest of a near field, so the table is finer than for currents. */
  private static final double DENSITY = 2;

  private final LayerTables tables;
  private final Stack stack;
  private final Dipole bare;
  private final int layer;
  private final double finest;
  private final double[] source = new double[Radiator.SOURCE];

  /** The dipole lies within a layer, and on no plane. */
  public LayeredDipole(LayerTables tables, Dipole bare) {
    this.tables = tables;
    this.bare = bare;
    stack = tables.stack();
    Vector3 place = bare.position().times(stack.wavenumber());
    layer = stack.layerAt(place.z());
    finest = Math.min(stack.plane(layer, 1) - place.z(), place.z() - stack.plane(layer, -1));
    place.store(source, 0);
    int at = bare.isMagnetic() ? 11 : 3;
    for (Vector3 part : List.of(bare.current().re(), bare.current().im())) {
      System.arraycopy(new double[] {part.x(), part.y(), part.z()}, 0, source, at, 3);
      at += 4;
    }
  }

  @Override
  public boolean liesIn(int domain) {
    return domain == 0;
  }

  @Override
  public List<Vector3> singularities() {
    return bare.singularities();
  }

  @Override
  public Field at(int domain, Vector3 point) {
    Vector3 place = point.times(stack.wavenumber());
    int there = stack.layerAt(place.z());
    if (there == Green.NOWHERE) {
      return Field.ZERO;
    }
    double distance = point.distance(bare.position());

    FieldSum sum = new FieldSum(place);
    for (RouteTable table : tables.between(PotentialSet.OF_POINT, there, layer, finest, DENSITY)) {
      if (distance <= bare.core()) {
        // The power is a tiny part of that field, and a table would lose it.
        sum.add(table.atSource(source[2]), 0, 0, source, 0);
      } else {
        sum.add(table.reader(), source, 1);
      }
    }
    return there == layer ? sum.field().plus(bare.at(domain, point)) : sum.field();
  }
}
