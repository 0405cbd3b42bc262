package org.juncta.study.workers;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.juncta.api.codec.Decoder;
import org.juncta.api.codec.Encoder;
import org.juncta.api.codec.FormCodec;
import org.juncta.api.mesh.Conductors;
import org.juncta.api.mesh.Domain;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.UnitCell;

/** Writes and reads a skeleton. */
final class SkeletonCodec {
  private SkeletonCodec() {}

  static void write(Skeleton skeleton, Encoder out) {
    int triangles = skeleton.mesh().triangleCount();
    FormCodec.write(skeleton.mesh(), out);
    out.integer(skeleton.order());
    out.list(
        skeleton.cell().stream().toList(),
        cell -> Arrays.stream(cell.numbers()).forEach(out::number));
    out.integers(IntStream.range(0, triangles).map(skeleton::behind).toArray());
    out.integers(IntStream.range(0, triangles).map(skeleton::front).toArray());
    out.list(
        skeleton.domains(), domain -> out.text(domain.name()).list(domain.groups(), out::text));
    out.list(skeleton.surfaceNames(), name -> out.text(name).integers(skeleton.trianglesOf(name)));
    Conductors conductors = skeleton.conductors();
    write(skeleton.domains().size(), conductors::isPerfectBody, out);
    write(triangles, conductors::isPerfectSheet, out);
    out.list(
        conductors.imperfect(),
        part -> out.text(part.name()).flag(part.isSheet()).list(part.members(), out::integer));
    write(skeleton.mesh().vertexCount(), conductors::isOnGap, out);
  }

  static Skeleton read(Decoder in) {
    TriangleMesh mesh = FormCodec.mesh(in);
    int order = in.integer();
    List<UnitCell> cell =
        in.list(each -> UnitCell.of(in.number(), in.number(), in.number(), in.number()));
    int[] behind = in.integers();
    int[] front = in.integers();
    List<Domain> domains = in.list(each -> new Domain(in.text(), in.list(Decoder::text)));
    Map<String, int[]> surfaces = new LinkedHashMap<>();
    for (int left = in.integer(); left > 0; left--) {
      surfaces.put(in.text(), in.integers());
    }
    return new Skeleton(mesh, behind, front, domains, Map.of())
        .withOrder(order)
        .withCell(cell.stream().findFirst())
        .withSurfaces(surfaces)
        .withConductors(
            new Conductors(set(in), set(in), in.list(SkeletonCodec::imperfect), set(in)));
  }

  private static Conductors.Imperfect imperfect(Decoder in) {
    return new Conductors.Imperfect(in.text(), in.flag(), in.list(Decoder::integer));
  }

  private static void write(int count, IntPredicate isMember, Encoder out) {
    out.integers(IntStream.range(0, count).filter(isMember).toArray());
  }

  private static BitSet set(Decoder in) {
    BitSet set = new BitSet();
    in.list(Decoder::integer).forEach(set::set);
    return set;
  }
}
