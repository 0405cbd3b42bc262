package org.juncta.mesh.gmsh.child;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
  private record WallPart(int tag, double[] box, List<WallPart> rim) {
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
  void tie() throws IOException {
    if (Arrays.stream(gmsh.entities(1)).noneMatch(curve -> gmsh.isCopy(1, curve))) {
      if (gmsh.isCad() && Arrays.stream(gmsh.entities(2)).noneMatch(gmsh::isMeshed)) {
        imprint();
      }
      tie(1);
      tie(2);
    }
  }

  /** Draws on each wall the curves and points that only the opposite one has. */
  private void imprint() throws IOException {
    String tools = strays(1, "Curve") + strays(0, "Point");
    if (tools.isEmpty()) {
      return;
    }
    List<Integer> named = named();
    gmsh.run(
        "SetFactory(\"OpenCASCADE\");\nwallCurve() = {};\nwallPoint() = {};\n"
            + tools
            + "BooleanFragments{Volume{:}; Surface{:}; Delete;}{Curve{wallCurve()}; Point{wallPoint()}; Delete;}");
    if (!named().equals(named)) {
      throw new Failure(
          Protocol.REFUSED,
          "opposite walls of the lattice's cell have different curves, and drawing each on the other splits a physical group. Draw the same curves on both");
    }
  }

  /** The volumes and then the surfaces that are in a group. */
  private List<Integer> named() {
    return Stream.of(3, 2)
        .flatMap(
            dimension ->
                Arrays.stream(gmsh.entities(dimension))
                    .filter(tag -> gmsh.groups(dimension, tag).length > 0)
                    .boxed())
        .toList();
  }

  /** The script that copies each entity to where it lands on a larger one, and has no twin. */
  private String strays(int dimension, String kind) {
    List<WallPart> own = entities(dimension);
    List<WallPart> hosts = entities(dimension + 1);
    StringBuilder script = new StringBuilder();
    for (int cell = 0; cell < 9; cell++) {
      int m = cell % 3 - 1;
      int n = cell / 3 - 1;
      double x = m * lattice[0] + n * lattice[2];
      double y = m * lattice[1] + n * lattice[3];
      for (WallPart stray : m == 0 && n == 0 ? List.<WallPart>of() : own) {
        if (hosts.stream().anyMatch(host -> holds(host, stray, x, y))
            && own.stream().noneMatch(twin -> matches(stray, twin, x, y))) {
          script.append(
              "wall%1$s() += Translate{%2$s, %3$s, 0}{Duplicata{%1$s{%4$s};}};\n"
                  .formatted(kind, x, y, stray.tag));
        }
      }
    }
    return script.toString();
  }

  /** An entity is not known to lie on another by its box alone, but a loose copy does no harm. */
  private boolean holds(WallPart host, WallPart guest, double x, double y) {
    double[] step = {x, y, 0};
    for (int axis = 0; axis < 3; axis++) {
      if (guest.box[axis] + step[axis] < host.box[axis] - tolerance
          || guest.box[axis + 3] + step[axis] > host.box[axis + 3] + tolerance) {
        return false;
      }
    }
    return true;
  }

  private List<WallPart> entities(int dimension) {
    return Arrays.stream(gmsh.entities(dimension)).mapToObj(tag -> entity(dimension, tag)).toList();
  }

  private void tie(int dimension) {
    List<WallPart> entities =
        entities(dimension).stream()
            .filter(own -> !own.rim.isEmpty())
            .sorted(Comparator.comparingDouble(WallPart::rank))
            .toList();
    for (int i = 0; i < entities.size(); i++) {
      WallPart copy = entities.get(i);
      for (WallPart master : entities.subList(0, i)) {
        double x = copy.middle(0) - master.middle(0);
        double y = copy.middle(1) - master.middle(1);
        if (isShift(x, y) && matches(master, copy, x, y)) {
          gmsh.copyMesh(dimension, copy.tag, master.tag, x, y);
          break;
        }
      }
    }
  }

  private WallPart entity(int dimension, int tag) {
    return new WallPart(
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

  private boolean matches(WallPart master, WallPart copy, double x, double y) {
    double[] step = {x, y, 0};
    return IntStream.range(0, 6)
            .allMatch(i -> Math.abs(copy.box[i] - master.box[i] - step[i % 3]) < tolerance)
        && master.rim.size() == copy.rim.size()
        && master.rim.stream()
            .allMatch(own -> copy.rim.stream().anyMatch(other -> matches(own, other, x, y)));
  }
}
