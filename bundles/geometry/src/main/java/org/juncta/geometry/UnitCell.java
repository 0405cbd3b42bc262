package org.juncta.geometry;

import java.util.ArrayList;
import java.util.List;

/**
 * Two vectors in the xy plane, whose whole multiples add up to the <em>shifts</em> of a lattice.
 */
public record UnitCell(Vector3 first, Vector3 second) {
  public UnitCell {
    if (first.z() != 0 || second.z() != 0 || !(Math.abs(first.cross(second).z()) > 0)) {
      throw new IllegalArgumentException("the vectors do not span the xy plane");
    }
  }

  /** From x and y of the first vector, and then of the second. */
  public static UnitCell of(double... numbers) {
    return new UnitCell(
        new Vector3(numbers[0], numbers[1], 0), new Vector3(numbers[2], numbers[3], 0));
  }

  /** What {@link #of} takes. */
  public double[] numbers() {
    return new double[] {first.x(), first.y(), second.x(), second.y()};
  }

  public double area() {
    return Math.abs(first.cross(second).z());
  }

  public UnitCell times(double factor) {
    return new UnitCell(first.times(factor), second.times(factor));
  }

  /** Its vectors' products with these are 2π for the same one, and 0 for the other. */
  public UnitCell reciprocal() {
    double scale = 2 * Math.PI / first.cross(second).z();
    return of(second.y(), -second.x(), -first.y(), first.x()).times(scale);
  }

  /** The same lattice by its two shortest vectors, the shorter first. */
  public UnitCell reduced() {
    Vector3 shorter = first;
    Vector3 longer = second;
    while (true) {
      longer = longer.minus(shorter.times(Math.rint(longer.dot(shorter) / shorter.dot(shorter))));
      if (longer.length() >= (1 - 1e-9) * shorter.length()) {
        return new UnitCell(shorter, longer);
      }
      Vector3 former = shorter;
      shorter = longer;
      longer = former;
    }
  }

  public Vector3 shift(double m, double n) {
    return first.times(m).plus(second.times(n));
  }

  /** How many of each vector lead to a point's foot in the plane, as x and y. */
  public Vector3 steps(Vector3 point) {
    double area = first.cross(second).z();
    return new Vector3(point.cross(second).z() / area, first.cross(point).z() / area, 0);
  }

  /** The shift whose parallelogram, centred on it, holds a point's foot. */
  public Vector3 rounded(Vector3 point) {
    Vector3 steps = steps(point);
    return shift(Math.rint(steps.x()), Math.rint(steps.y()));
  }

  /** The shifts within a distance of a point. It is fastest on a {@link #reduced} cell. */
  public List<Vector3> near(Vector3 point, double distance) {
    List<Vector3> shifts = new ArrayList<>();
    double level = distance * distance - point.z() * point.z();
    if (level >= 0) {
      Vector3 steps = steps(point);
      double square = first.dot(first);
      double rowGap = area() / Math.sqrt(square);
      double rows = Math.sqrt(level) / rowGap;
      for (double n = Math.ceil(steps.y() - rows); n <= steps.y() + rows; n++) {
        double across = (n - steps.y()) * rowGap;
        double half = Math.sqrt(Math.max(0, level - across * across) / square);
        double middle = steps.x() + (steps.y() - n) * second.dot(first) / square;
        for (double m = Math.ceil(middle - half); m <= middle + half; m++) {
          shifts.add(shift(m + 0.0, n + 0.0).plus(Vector3.ZERO));
        }
      }
    }
    return shifts;
  }

  /** Of each two opposite shifts, this holds for one. It does not for zero. */
  public boolean isForward(Vector3 shift) {
    Vector3 steps = steps(shift);
    return steps.y() > 0.5 || (steps.y() > -0.5 && steps.x() > 0.5);
  }

  /** The forward shifts that leave a box within a distance of where it was. */
  public List<Vector3> reaching(Box box, double distance) {
    Vector3 sides = box.sides();
    return reduced().near(Vector3.ZERO, Math.hypot(sides.x(), sides.y()) + distance).stream()
        .filter(this::isForward)
        .filter(shift -> box.gap(box.moved(shift)) <= distance)
        .toList();
  }
}
