package org.juncta.study;

import java.io.IOException;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.juncta.api.mesh.Conductors;
import org.juncta.api.mesh.Domain;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.TriangleMesh;
import org.juncta.study.resume.PieceReader;
import org.juncta.study.resume.PieceWriter;

/** Writes and reads a skeleton. */
final class SkeletonPiece {
  private SkeletonPiece() {}

  static void write(Skeleton skeleton, PieceWriter out) throws IOException {
    int triangles = skeleton.mesh().triangleCount();
    double[] coordinates = skeleton.mesh().coordinates();
    out.integer(coordinates.length);
    for (double coordinate : coordinates) {
      out.number(coordinate);
    }
    write(IntStream.of(skeleton.mesh().corners()), out);
    write(IntStream.range(0, triangles).map(skeleton::behind), out);
    write(IntStream.range(0, triangles).map(skeleton::front), out);
    out.list(
        skeleton.domains(),
        (domain, piece) -> {
          piece.text(domain.name());
          piece.list(domain.groups(), (group, same) -> same.text(group));
        });
    out.list(
        skeleton.surfaceNames(),
        (name, piece) -> {
          piece.text(name);
          write(IntStream.of(skeleton.trianglesOf(name)), piece);
        });
    Conductors conductors = skeleton.conductors();
    write(IntStream.range(0, skeleton.domains().size()).filter(conductors::isPerfectBody), out);
    write(IntStream.range(0, triangles).filter(conductors::isPerfectSheet), out);
    out.list(
        conductors.imperfect(),
        (part, piece) -> {
          piece.text(part.name());
          piece.integer(part.isSheet() ? 1 : 0);
          write(part.members().stream().mapToInt(Integer::intValue), piece);
        });
    write(IntStream.range(0, skeleton.mesh().vertexCount()).filter(conductors::isOnGap), out);
  }

  static Skeleton read(PieceReader in) throws IOException {
    double[] coordinates = in.list(PieceReader::number).stream().mapToDouble(x -> x).toArray();
    Skeleton plain =
        new Skeleton(
            new TriangleMesh(coordinates, integers(in)),
            integers(in),
            integers(in),
            in.list(piece -> new Domain(piece.text(), piece.list(PieceReader::text))),
            Map.of());
    Map<String, int[]> surfaces = new LinkedHashMap<>();
    for (int left = in.integer(); left > 0; left--) {
      surfaces.put(in.text(), integers(in));
    }
    return plain
        .withSurfaces(surfaces)
        .withConductors(
            new Conductors(set(in), set(in), in.list(SkeletonPiece::imperfect), set(in)));
  }

  private static Conductors.Imperfect imperfect(PieceReader in) throws IOException {
    return new Conductors.Imperfect(in.text(), in.integer() == 1, in.list(PieceReader::integer));
  }

  private static void write(IntStream values, PieceWriter out) throws IOException {
    out.list(values.boxed().toList(), (value, piece) -> piece.integer(value));
  }

  private static int[] integers(PieceReader in) throws IOException {
    List<Integer> values = in.list(PieceReader::integer);
    return values.stream().mapToInt(Integer::intValue).toArray();
  }

  private static BitSet set(PieceReader in) throws IOException {
    BitSet set = new BitSet();
    in.list(PieceReader::integer).forEach(set::set);
    return set;
  }
}
