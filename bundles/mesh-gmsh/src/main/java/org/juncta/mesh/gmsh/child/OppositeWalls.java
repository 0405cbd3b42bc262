package org.juncta.mesh.gmsh.child;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Has Gmsh give one mesh to the curves and surfaces that differ by a shift of a lattice. */
final class OppositeWalls {
  /** Of the cell. It is what the walls of a mesh may miss each other by. */
  private static final double MEANT = 3e-5;

  private final Gmsh gmsh;

  /** x and y of each vector. */
  private final double[] lattice;

  private final double tolerance;

  /** An entity with its box, and those of the curves and points that bound it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Entity(int tag, double[] box, List<Entity> rim) {
    double middle(int axis) {
      return (box[axis] + box[axis + 3]) / 2;
    }

    /** It rises along all but one direction, which no lattice has. */
    double rank() {
      return middle(0) + Math.E * middle(1);
    }
  }

  OppositeWalls(Gmsh gmsh, double[] lattice) {
    this.gmsh = gmsh;
    this.lattice = lattice.clone();
    tolerance = MEANT * Math.hypot(lattice[2], lattice[3]);
  }

  /** A script that ties any itself is left alone, since two masters might copy each other. */
  void tie() {
    if (Arrays.stream(gmsh.entities(1)).noneMatch(curve -> gmsh.isCopy(1, curve))) {
      tie(1);
      tie(2);
    }
  }

  private void tie(int dimension) {
    List<Entity> entities =
        Arrays.stream(gmsh.entities(dimension))
            .mapToObj(tag -> entity(dimension, tag))
            .filter(own -> !own.rim.isEmpty())
            .sorted(Comparator.comparingDouble(Entity::rank))
            .toList();
    for (int i = 0; i < entities.size(); i++) {
      Entity copy = entities.get(i);
      for (Entity master : entities.subList(0, i)) {
        double x = copy.middle(0) - master.middle(0);
        double y = copy.middle(1) - master.middle(1);
        if (isShift(x, y) && matches(master, copy, x, y)) {
          gmsh.copyMesh(dimension, copy.tag, master.tag, x, y);
          break;
        }
      }
    }
  }

  private Entity entity(int dimension, int tag) {
    return new Entity(
        tag,
        gmsh.box(dimension, tag),
        dimension == 0
            ? List.of()
            : Arrays.stream(gmsh.boundary(dimension, tag))
                .mapToObj(own -> entity(dimension - 1, own))
                .toList());
  }

  private boolean isShift(double x, double y) {
    double area = lattice[0] * lattice[3] - lattice[1] * lattice[2];
    double m = Math.rint((x * lattice[3] - y * lattice[2]) / area);
    double n = Math.rint((y * lattice[0] - x * lattice[1]) / area);
    return (m != 0 || n != 0)
        && Math.abs(x - m * lattice[0] - n * lattice[2]) < tolerance
        && Math.abs(y - m * lattice[1] - n * lattice[3]) < tolerance;
  }

  private boolean matches(Entity master, Entity copy, double x, double y) {
    double[] step = {x, y, 0};
    return IntStream.range(0, 6)
            .allMatch(i -> Math.abs(copy.box[i] - master.box[i] - step[i % 3]) < tolerance)
        && master.rim.size() == copy.rim.size()
        && master.rim.stream()
            .allMatch(own -> copy.rim.stream().anyMatch(other -> matches(own, other, x, y)));
  }
}
