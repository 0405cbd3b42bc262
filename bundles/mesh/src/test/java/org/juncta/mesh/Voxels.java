package org.juncta.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.juncta.api.mesh.ElementShape;
import org.juncta.api.mesh.Group;
import org.juncta.api.mesh.Part;
import org.juncta.api.mesh.RawMesh;
import org.juncta.geometry.Vector3;

/**
 * A block of cubes of random materials, turned, moved and scaled at random. Such blocks are full of
 * domains that touch themselves along edges and at corners, of tunnels and of closed voids.
 */
final class Voxels {
  static final int SIDE = 4;
  static final int COUNT = SIDE * SIDE * SIDE;

  private static final int[][] TETRAHEDRA = {
    {0, 1, 3, 7}, {0, 1, 5, 7}, {0, 2, 3, 7}, {0, 2, 6, 7}, {0, 4, 5, 7}, {0, 4, 6, 7}
  };

  enum Form {
    TETRAHEDRA,
    HEXAHEDRA,
    BOUNDARIES,
    BARE_SURFACES
  }

  /** For each cube; 0 is the background. */
  final int[] material = new int[COUNT];

  final double scale;

  private final int materials;
  private final Random random;
  private final Vector3[] axes = new Vector3[3];
  private final Vector3 origin;

  Voxels(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    materials = 1 + random.nextInt(4);
    double empty = 0.7 * random.nextDouble();
    Arrays.setAll(material, i -> random.nextDouble() < empty ? 0 : 1 + random.nextInt(materials));
    for (int m = 1; m <= materials; m++) {
      material[m] = m;
    }
    scale = Math.pow(10, random.nextInt(16) - 9);
    boolean turned = random.nextBoolean();
    axes[0] = turned ? direction() : new Vector3(1, 0, 0);
    axes[1] = turned ? axes[0].cross(direction()).unit() : new Vector3(0, 1, 0);
    axes[2] = axes[0].cross(axes[1]);
    origin = direction().times(1000 * random.nextDouble());
  }

  private Vector3 direction() {
    return new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
  }

  private Vector3 point(double x, double y, double z) {
    return origin.plus(axes[0].times(x)).plus(axes[1].times(y)).plus(axes[2].times(z)).times(scale);
  }

  Vector3 centre(int cube) {
    return point(index(cube, 0) + 0.5, index(cube, 1) + 0.5, index(cube, 2) + 0.5);
  }

  private static int stride(int axis) {
    return axis == 0 ? 1 : axis == 1 ? SIDE : SIDE * SIDE;
  }

  private static int index(int cube, int axis) {
    return cube / stride(axis) % SIDE;
  }

  /** The cube beyond a face, or {@link #COUNT} for the outside. */
  static int neighbour(int cube, int face) {
    int step = face % 2 == 0 ? -1 : 1;
    int index = index(cube, face / 2) + step;
    return index < 0 || index == SIDE ? COUNT : cube + step * stride(face / 2);
  }

  int materialAt(int cube) {
    return cube == COUNT ? 0 : material[cube];
  }

  /** The block with its nodes, elements and windings in random order. */
  RawMesh mesh(Form form) {
    RawMesh.Builder mesh = new RawMesh.Builder();
    int row = SIDE + 1;
    int[] nodes = new int[row * row * row];
    for (int i : shuffled(nodes.length)) {
      int y = i / row % row;
      int z = i / row / row;
      Vector3 point = point(i % row, y, z);
      nodes[i] = mesh.node(point.x(), point.y(), point.z());
    }
    addParts(mesh, form);
    for (int cube : shuffled(COUNT)) {
      int first = index(cube, 0) + row * (index(cube, 1) + row * index(cube, 2));
      IntUnaryOperator corner = k -> nodes[first + (k & 1) + row * ((k >> 1 & 1) + row * (k >> 2))];
      if (material[cube] > 0) {
        addCube(mesh, form, cube, corner);
      }
    }
    return mesh.build();
  }

  /** A surface for each pair of materials, then a volume for each material. */
  private void addParts(RawMesh.Builder mesh, Form form) {
    for (int pair = 0; pair < (materials + 1) * (materials + 1); pair++) {
      mesh.part(Part.surface(pair, List.of()));
    }
    Set<List<Integer>> meeting = new HashSet<>();
    for (int i = 0; i < 6 * COUNT; i++) {
      meeting.add(List.of(material[i / 6], materialAt(neighbour(i / 6, i % 6))));
    }
    for (int m = 1; form != Form.BARE_SURFACES && m <= materials; m++) {
      List<Integer> boundary = new ArrayList<>();
      for (int other = 0; other <= materials; other++) {
        if (other != m && meeting.contains(List.of(m, other))) {
          boundary.add(pair(m, other));
        }
      }
      mesh.part(Part.volume(10 - m, List.of(new Group(m, "")), boundary));
    }
  }

  private int pair(int a, int b) {
    return Math.max(a, b) * (materials + 1) + Math.min(a, b);
  }

  private void addCube(RawMesh.Builder mesh, Form form, int cube, IntUnaryOperator corner) {
    int volume = (materials + 1) * (materials + 1) + material[cube] - 1;
    if (form == Form.HEXAHEDRA) {
      mesh.element(
          ElementShape.HEXAHEDRON,
          volume,
          IntStream.of(0, 1, 3, 2, 4, 5, 7, 6).map(corner).toArray());
    } else if (form == Form.TETRAHEDRA) {
      for (int[] corners : TETRAHEDRA) {
        mesh.element(ElementShape.TETRAHEDRON, volume, mixed(corner, corners));
      }
    } else {
      for (int face = 0; face < 6; face++) {
        int other = materialAt(neighbour(cube, face));
        int[] ring = Boxes.FACES[face];
        if (other < material[cube]) {
          int surface = pair(material[cube], other);
          mesh.element(ElementShape.TRIANGLE, surface, mixed(corner, ring[0], ring[1], ring[2]));
          mesh.element(ElementShape.TRIANGLE, surface, mixed(corner, ring[0], ring[2], ring[3]));
        }
      }
    }
  }

  private int[] mixed(IntUnaryOperator corner, int... corners) {
    return shuffled(corners.length).stream().mapToInt(i -> corner.applyAsInt(corners[i])).toArray();
  }

  private List<Integer> shuffled(int count) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(order, random);
    return order;
  }
}
