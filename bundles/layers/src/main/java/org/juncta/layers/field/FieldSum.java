package org.juncta.layers.field;

import static org.juncta.api.background.Radiator.SOURCE;
import static org.juncta.layers.table.PotentialSet.LEVEL;
import static org.juncta.layers.table.PotentialSet.LEVEL_SPREAD;
import static org.juncta.layers.table.PotentialSet.TWIST;
import static org.juncta.layers.table.PotentialSet.TWIST_SPREAD;
import static org.juncta.layers.table.PotentialSet.UQ;
import static org.juncta.layers.table.PotentialSet.UZ;
import static org.juncta.layers.table.PotentialSet.VZ;
import static org.juncta.layers.table.PotentialSet.ZQ;
import static org.juncta.layers.table.PotentialSet.ZU;
import static org.juncta.layers.table.PotentialSet.ZV;
import static org.juncta.layers.table.PotentialSet.ZZ;

import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Field;
import org.juncta.geometry.Vector3;
import org.juncta.layers.table.RouteTable;

/**
 * Adds up the field of point sources, whose positions are in radians, at one point. For one thread.
 */
final class FieldSum {

  private final double x;
  private final double y;
  private final double z;

  /** x, y and z of the real part of E, of its imaginary part, and of the two parts of H. */
  private final double[] sums = new double[12];

  /** The point is in radians. */
  FieldSum(Vector3 point) {
    x = point.x();
    y = point.y();
    z = point.z();
  }

  /** Adds what the first sources send by one route. */
  void add(RouteTable.Lookup reader, double[] sources, int count) {
    for (int at = 0; at != SOURCE * count; at += SOURCE) {
      double dx = x - sources[at];
      double dy = y - sources[at + 1];
      double inverse = reader.read(dx * dx + dy * dy, z, sources[at + 2]);
      if (inverse != 0) {
        add(reader.values, dx * inverse, dy * inverse, sources, at);
      }
    }
  }

  /** {@code ux} and {@code uy} are the step from the source over the reach. */
  void add(float[] values, double ux, double uy, double[] sources, int at) {
    for (int i = 0; i != 8; i++) {
      // Each part of each field takes each part of a value, times the fitting part of a current.
      int field = i >> 2;
      int part = i >> 1 & 1;
      int ofValue = i & 1;
      int like = at + 3 + 8 * field + 4 * (part ^ ofValue);
      int unlike = at + 3 + 8 * (1 - field) + 4 * (part ^ ofValue);
      double sign = ofValue > part ? -1 : 1;
      add(values, 2 * field + ofValue, ux, uy, sources, like, unlike, sign, 6 * field + 3 * part);
    }
  }

  private void add(
      float[] values,
      int first,
      double ux,
      double uy,
      double[] sources,
      int like,
      int unlike,
      double sign,
      int to) {
    double likeU = ux * sources[like] + uy * sources[like + 1];
    double likeV = ux * sources[like + 1] - uy * sources[like];
    double unlikeU = ux * sources[unlike] + uy * sources[unlike + 1];
    double unlikeV = ux * sources[unlike + 1] - uy * sources[unlike];
    double level = values[first + 4 * LEVEL];
    double spread = values[first + 4 * LEVEL_SPREAD];
    double twist = values[first + 4 * TWIST];
    double twistSpread = values[first + 4 * TWIST_SPREAD];
    double alongU =
        spread * likeU
            + values[first + 4 * UZ] * sources[like + 2]
            + values[first + 4 * UQ] * sources[like + 3]
            + twistSpread * unlikeV;
    double alongV =
        twistSpread * unlikeU - spread * likeV + values[first + 4 * VZ] * sources[unlike + 2];
    sums[to] +=
        sign * (level * sources[like] + twist * sources[unlike + 1] + ux * alongU - uy * alongV);
    sums[to + 1] +=
        sign * (level * sources[like + 1] - twist * sources[unlike] + uy * alongU + ux * alongV);
    sums[to + 2] +=
        sign
            * (values[first + 4 * ZU] * likeU
                + values[first + 4 * ZZ] * sources[like + 2]
                + values[first + 4 * ZQ] * sources[like + 3]
                + values[first + 4 * ZV] * unlikeV);
  }

  Field field() {
    return new Field(
        new ComplexVector3(Vector3.at(sums, 0), Vector3.at(sums, 1)),
        new ComplexVector3(Vector3.at(sums, 2), Vector3.at(sums, 3)));
  }
}
