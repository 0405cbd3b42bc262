package org.juncta.assembly.quadrature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.juncta.algebra.Grouping;
import org.juncta.algebra.IntList;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.space.Basis;
import org.juncta.geometry.Balls;
import org.juncta.geometry.Cluster;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/**
 * A basis cut into <em>cells</em>: sets of triangles that carry the same functions. On a
 * barycentric refinement these are the vertex cells for duals, and the large triangles for RWG
 * functions. A function's part on one cell is a <em>piece</em>.
 */
final class BasisCells {
  /** Bounds the scratch for a cell and its neighbours. */
  private static final int MOST_TRIANGLES = 36;

  final TriangleMesh mesh;
  final Balls balls;
  private final Cluster tree;
  private final Grouping triangles;
  private final SparseMatrix ofShape;
  private final int[] firstPiece;
  private final int[] cellOfPiece;
  private final int[] functionOfPiece;
  private final Grouping piecesOfFunction;

  /** Some pieces of a cell, and the row or column of a block that each belongs to. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record CellShare(int cell, int[] pieces, int[] positions) {}

  BasisCells(Basis basis) {
    mesh = basis.mesh();
    ofShape = basis.fluxes().transposed();
    triangles = alike(basis.fluxes());
    firstPiece = new int[size() + 1];
    IntList cells = new IntList();
    IntList functions = new IntList();
    double[] centres = new double[3 * size()];
    double[] radii = new double[size()];
    for (int cell = 0; cell < size(); cell++) {
      for (int function : functionsOn(triangles.member(cell, 0))) {
        functions.add(function);
        cells.add(cell);
      }
      firstPiece[cell + 1] = functions.size();
      enclose(cell, centres, radii);
    }
    cellOfPiece = cells.toArray();
    functionOfPiece = functions.toArray();
    piecesOfFunction = new Grouping(basis.size(), functionOfPiece);
    balls = new Balls(centres, radii);
    double[] reaches = Arrays.stream(radii).map(radius -> NewtonBasis.CLEARANCE * radius).toArray();
    tree = Cluster.tree(centres, reaches, 8);
  }

  /** Whether either of two cells lies too close to the other for its point sources. */
  static boolean areNear(double distance, double radius, double otherRadius) {
    return distance
        < Math.max(
            NewtonBasis.CLEARANCE * radius + otherRadius,
            NewtonBasis.CLEARANCE * otherRadius + radius);
  }

  /** Visits the cells that {@link #areNear} another. */
  void visitNear(Vector3 centre, double radius, IntConsumer visitor) {
    tree.visitNear(
        centre,
        NewtonBasis.CLEARANCE * radius,
        cell -> {
          if (areNear(centre.distance(balls.centre(cell)), radius, balls.radius(cell))) {
            visitor.accept(cell);
          }
        });
  }

  int size() {
    return triangles.groups();
  }

  int pieces(int cell) {
    return firstPiece[cell + 1] - firstPiece[cell];
  }

  int[] triangles(int cell) {
    return triangles.members(cell);
  }

  /** For each piece, its weights of the shape functions on the cell's triangles. */
  double[][] fluxes(int cell) {
    double[][] fluxes = new double[pieces(cell)][3 * triangles.size(cell)];
    for (int i = 0; i < fluxes[0].length; i++) {
      int shape = 3 * triangles.member(cell, i / 3) + i % 3;
      for (int k = ofShape.rowStart(shape); k < ofShape.rowEnd(shape); k++) {
        int piece =
            Arrays.binarySearch(
                functionOfPiece, firstPiece[cell], firstPiece[cell + 1], ofShape.column(k));
        fluxes[piece - firstPiece[cell]][i] += ofShape.value(k);
      }
    }
    return fluxes;
  }

  /** The pieces of some functions, cell by cell. */
  List<CellShare> shares(int[] functions) {
    int count = 0;
    for (int function : functions) {
      count += piecesOfFunction.size(function);
    }
    long[] keys = new long[count];
    for (int position = 0; position < functions.length; position++) {
      for (int piece : piecesOfFunction.members(functions[position])) {
        keys[--count] = (long) piece << 32 | position;
      }
    }
    Arrays.sort(keys);
    List<CellShare> shares = new ArrayList<>();
    for (int next = 0; next < keys.length; ) {
      int cell = cellOfPiece[(int) (keys[next] >> 32)];
      IntList pieces = new IntList();
      IntList positions = new IntList();
      for (; next < keys.length && keys[next] >> 32 < firstPiece[cell + 1]; next++) {
        pieces.add((int) (keys[next] >> 32) - firstPiece[cell]);
        positions.add((int) keys[next]);
      }
      shares.add(new CellShare(cell, pieces.toArray(), positions.toArray()));
    }
    return shares;
  }

  /** Each function in turn splits the sets that it covers only in part. */
  private static Grouping alike(SparseMatrix fluxes) {
    int[] set = new int[fluxes.columns() / 3];
    int[] successor = new int[fluxes.nonZeros() + 1];
    int sets = 1;
    for (int function = 0; function < fluxes.rows(); function++) {
      int firstNew = sets;
      for (int k = fluxes.rowStart(function); k < fluxes.rowEnd(function); k++) {
        int triangle = fluxes.column(k) / 3;
        int old = set[triangle];
        if (old < firstNew) {
          if (successor[old] < firstNew) {
            successor[old] = sets++;
          }
          set[triangle] = successor[old];
        }
      }
    }
    int[] cell = new int[sets];
    int[] members = new int[sets];
    int cells = 0;
    for (int triangle = 0; triangle < set.length; triangle++) {
      int own = set[triangle];
      if (own > 0 && members[own]++ % MOST_TRIANGLES == 0) {
        cell[own] = cells++;
      }
      set[triangle] = own > 0 ? cell[own] : -1;
    }
    return new Grouping(cells, set);
  }

  private int[] functionsOn(int triangle) {
    IntStream entries =
        IntStream.range(ofShape.rowStart(3 * triangle), ofShape.rowEnd(3 * triangle + 2));
    return entries.map(ofShape::column).sorted().distinct().toArray();
  }

  private void enclose(int cell, double[] centres, double[] radii) {
    Vector3[] corners = new Vector3[3 * triangles.size(cell)];
    Vector3 centre = Vector3.ZERO;
    for (int i = 0; i < corners.length; i++) {
      corners[i] = mesh.vertex(mesh.corner(triangles.member(cell, i / 3), i));
      centre = centre.plus(corners[i].times(1.0 / corners.length));
    }
    centre.store(centres, cell);
    for (Vector3 corner : corners) {
      radii[cell] = Math.max(radii[cell], centre.distance(corner));
    }
  }
}
