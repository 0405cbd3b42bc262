package org.juncta.post.picture;

import java.util.stream.IntStream;
import org.juncta.algebra.IntList;

/** The cells of a VTK unstructured grid. */
public final class VtkCells {
  private static final int TRIANGLE = 5;

  /** By dimension: vertex, line, quadrilateral and hexahedron. */
  private static final int[] OF_LATTICE = {1, 3, 9, 12};

  /** VTK takes corners round each face; the bits of each number are its steps along the axes. */
  private static final int[] CORNER_STEPS = {0, 1, 3, 2, 4, 5, 7, 6};

  final IntList corners = new IntList();
  final IntList ends = new IntList();
  final IntList types = new IntList();

  static VtkCells triangles(int[] corners) {
    VtkCells cells = new VtkCells();
    for (int first = 0; first < corners.length; first += 3) {
      cells.add(TRIANGLE, corners[first], corners[first + 1], corners[first + 2]);
    }
    return cells;
  }

  /** Joins the points from {@code first} on, which lie in a lattice whose x varies fastest. */
  public void addLattice(int first, int x, int y, int z) {
    int[] counts = {x, y, z};
    int[] strides = {1, x, x * y};
    int[] axes = IntStream.range(0, 3).filter(axis -> counts[axis] > 1).toArray();
    int[] cell = new int[1 << axes.length];
    for (int point = 0; point < x * y * z; point++) {
      boolean isLast = false;
      for (int axis : axes) {
        isLast |= point / strides[axis] % counts[axis] == counts[axis] - 1;
      }
      if (!isLast) {
        for (int corner = 0; corner < cell.length; corner++) {
          cell[corner] = first + point;
          for (int a = 0; a < axes.length; a++) {
            cell[corner] += (CORNER_STEPS[corner] >> a & 1) * strides[axes[a]];
          }
        }
        add(OF_LATTICE[axes.length], cell);
      }
    }
  }

  private void add(int type, int... points) {
    corners.addAll(points);
    ends.add(corners.size());
    types.add(type);
  }
}
