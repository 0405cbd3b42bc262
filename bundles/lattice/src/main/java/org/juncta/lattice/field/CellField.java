package org.juncta.lattice.field;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.juncta.algebra.Complex;
import org.juncta.algebra.IntList;
import org.juncta.algebra.Parallel;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.background.Green;
import org.juncta.api.background.MeshCurrents;
import org.juncta.api.physics.Field;
import org.juncta.geometry.Box;
import org.juncta.geometry.Vector3;
import org.juncta.lattice.wave.Harmonics;

/** The field of a domain's currents in all cells, at points in any. */
final class CellField {
  private final PeriodicGreen green;
  private final Harmonics harmonics;
  private final MeshCurrents currents;
  private final Map<Integer, RegionField> direct = new HashMap<>();
  private final List<OrderFields.Launched> bounced;

  CellField(PeriodicGreen green, MeshCurrents currents) {
    this.green = green;
    this.currents = currents;
    harmonics = green.harmonics();
    OrderFields orders = new OrderFields(harmonics, currents);
    green.regions().forEach(own -> direct.put(own, new RegionField(green, own, currents, orders)));
    bounced = orders.bounced(harmonics.summed());
  }

  List<Field> at(List<Vector3> points, Monitor monitor) {
    List<Field> fields;
    try (Monitor.Task task =
        monitor.begin(Phase.OUTPUT, "near field of the lattice", points.size())) {
      fields =
          new ArrayList<>(
              Parallel.map(
                  points.size(),
                  i -> {
                    task.advance(1);
                    return at(points.get(i));
                  }));
    }
    harmonics.remainder().ifPresent(rest -> addRemainder(rest, points, fields, monitor));
    return fields;
  }

  private Field at(Vector3 point) {
    int region = harmonics.bare().region(point);
    RegionField own = direct.get(region);
    Field sum = own == null ? Field.ZERO : own.at(point);
    for (OrderFields.Launched wave : bounced) {
      if (wave.profile().region() == region) {
        sum = sum.plus(wave.field().times(wave.factor(point, -wave.profile().slope())));
      }
    }
    return sum;
  }

  /** Each point takes it from the copies that are within its reach. */
  private void addRemainder(Green rest, List<Vector3> points, List<Field> fields, Monitor monitor) {
    Box box = green.box();
    IntList owners = new IntList();
    List<Vector3> seen = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      Vector3 point = points.get(i);
      for (Vector3 shift :
          harmonics
              .cell()
              .near(point.minus(box.centre()), box.diameter() / 2 + harmonics.reach())) {
        if (box.gap(Box.at(point.minus(shift))) < harmonics.reach()) {
          owners.add(i);
          seen.add(point.minus(shift));
        }
      }
    }
    List<Field> parts = rest.added(currents, seen, monitor);
    for (int k = 0; k < seen.size(); k++) {
      int i = owners.get(k);
      Complex phase = harmonics.bloch().phase(points.get(i).minus(seen.get(k)));
      fields.set(i, fields.get(i).plus(parts.get(k).times(phase)));
    }
  }
}
