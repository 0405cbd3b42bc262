package org.juncta.api.refine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.juncta.algebra.IntList;
import org.juncta.api.mesh.Conductors;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.CurvedTriangle;
import org.juncta.geometry.Monomials;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/**
 * A skeleton whose triangles are <em>pieces</em> of a coarser one's, wound alike. The old vertices
 * keep their numbers, and each triangle's pieces follow each other.
 */
public final class Refinement {
  private final Skeleton coarse;
  private final int[] parents;
  private final int[] firstPieces;
  private final List<Triangle> places;
  private final Skeleton fine;

  private Refinement(Builder pieces, boolean isCurved) {
    coarse = pieces.coarse;
    parents = pieces.parents.toArray();
    places = List.copyOf(pieces.places);
    firstPieces = new int[coarse.mesh().triangleCount() + 1];
    for (int piece = 0; piece < parents.length; piece++) {
      firstPieces[parents[piece] + 1] = piece + 1;
    }
    if (parents.length == coarse.mesh().triangleCount()) {
      fine = (isCurved ? coarse : coarse.flat()).withOrder(1);
      return;
    }
    TriangleMesh mesh = mesh(pieces.corners.toArray(), isCurved ? coarse.mesh().degree() : 1);
    Map<String, int[]> surfaces = new LinkedHashMap<>();
    for (String name : coarse.surfaceNames()) {
      surfaces.put(name, piecesOf(Arrays.stream(coarse.trianglesOf(name))).toArray());
    }
    fine =
        new Skeleton(
                mesh,
                inherited(coarse::behind),
                inherited(coarse::front),
                coarse.domains(),
                Map.of())
            .withSurfaces(surfaces)
            .withCurves(coarse.curves())
            .withCell(coarse.cell())
            .withConductors(conductors(mesh));
  }

  public Skeleton coarse() {
    return coarse;
  }

  /** Of order 1. */
  public Skeleton fine() {
    return fine;
  }

  public int parent(int piece) {
    return parents[piece];
  }

  /** Where a piece's corners lie on its parent. */
  public Triangle places(int piece) {
    return places.get(piece);
  }

  /** The first of a triangle's pieces, and one past the last of the triangle before. */
  public int firstPiece(int triangle) {
    return firstPieces[triangle];
  }

  /** Each piece's value is its parent's. */
  public float[] onPieces(float[] ofTriangles) {
    float[] values = new float[parents.length];
    for (int piece = 0; piece < values.length; piece++) {
      values[piece] = ofTriangles[parents[piece]];
    }
    return values;
  }

  private IntStream piecesOf(IntStream triangles) {
    return triangles.flatMap(t -> IntStream.range(firstPieces[t], firstPieces[t + 1]));
  }

  private int[] inherited(IntUnaryOperator ofParent) {
    return Arrays.stream(parents).map(ofParent).toArray();
  }

  private TriangleMesh mesh(int[] corners, int degree) {
    TriangleMesh old = coarse.mesh();
    int vertices = Arrays.stream(corners).max().orElse(-1) + 1;
    double[] coordinates = Arrays.copyOf(old.coordinates(), 3 * vertices);
    int each = degree == 1 ? 0 : 3 * Monomials.count(degree);
    double[] offsets = new double[each * parents.length];
    BitSet placed = new BitSet();
    placed.set(0, old.vertexCount());
    for (int t = 0; t < old.triangleCount(); t++) {
      CurvedTriangle surface = old.surface(t);
      for (int piece = firstPieces[t]; piece < firstPieces[t + 1]; piece++) {
        for (int k = 0; k < 3; k++) {
          if (!placed.get(corners[3 * piece + k])) {
            placed.set(corners[3 * piece + k]);
            surface.at(places(piece).corner(k)).store(coordinates, corners[3 * piece + k]);
          }
        }
        if (degree > 1 && surface.degree() > 1) {
          System.arraycopy(surface.offsetsOf(places(piece)), 0, offsets, each * piece, each);
        }
      }
    }
    return new TriangleMesh(coordinates, corners, degree, offsets);
  }

  private Conductors conductors(TriangleMesh mesh) {
    Conductors old = coarse.conductors();
    BitSet bodies = new BitSet();
    IntStream.range(0, coarse.domains().size()).filter(old::isPerfectBody).forEach(bodies::set);
    BitSet sheets = new BitSet();
    BitSet gaps = new BitSet();
    for (int piece = 0; piece < parents.length && !old.isEmpty(); piece++) {
      sheets.set(piece, old.isPerfectSheet(parents[piece]));
      for (int k = 0; k < 3; k++) {
        if (isAtGap(parents[piece], places(piece).corner(k))) {
          gaps.set(mesh.corner(piece, k));
        }
      }
    }
    List<Conductors.Imperfect> imperfect = new ArrayList<>();
    for (Conductors.Imperfect part : old.imperfect()) {
      IntStream members = part.members().stream().mapToInt(Integer::intValue);
      imperfect.add(
          part.isSheet()
              ? new Conductors.Imperfect(part.name(), true, piecesOf(members).boxed().toList())
              : part);
    }
    return new Conductors(bodies, sheets, imperfect, gaps);
  }

  /** Whether the hat function of a vertex on a gap reaches a place. */
  private boolean isAtGap(int triangle, Vector3 place) {
    double[] hats = {1 - place.x() - place.y(), place.x(), place.y()};
    return IntStream.range(0, 3)
        .anyMatch(
            k -> hats[k] > 1e-9 && coarse.conductors().isOnGap(coarse.mesh().corner(triangle, k)));
  }

  /** Takes the pieces of each triangle in turn. */
  public static final class Builder {
    private final Skeleton coarse;
    private final IntList parents = new IntList();
    private final IntList corners = new IntList();
    private final List<Triangle> places = new ArrayList<>();

    public Builder(Skeleton coarse) {
      this.coarse = coarse;
    }

    /** New vertices follow the old ones without a gap in their numbers. */
    public void add(int parent, Triangle onParent, int... vertices) {
      parents.add(parent);
      places.add(onParent);
      corners.addAll(vertices);
    }

    /** Pieces that follow the surface. */
    public Refinement build() {
      return new Refinement(this, true);
    }

    /** Flat pieces, whose corners lie on the surface. */
    public Refinement buildFlat() {
      return new Refinement(this, false);
    }
  }
}
