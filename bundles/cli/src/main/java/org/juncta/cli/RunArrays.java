package org.juncta.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.api.Monitor;
import org.juncta.api.command.Command;
import org.juncta.api.mesh.Domain;
import org.juncta.api.mesh.HostMesh;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Vacuum;
import org.juncta.api.post.FieldSample;
import org.juncta.api.study.HostResult;
import org.juncta.api.study.Result;
import org.juncta.api.study.Study;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/** Gives a session's client the fields or the currents of one run. */
record RunArrays(Study study, Result result, int run, ArrayFolder arrays) {
  /** Bounds the heap, since a sample takes 500 bytes. */
  private static final int POINTS_AT_ONCE = 1 << 18;

  private static final Complex TO_AMPERES = Complex.real(1 / Vacuum.IMPEDANCE);

  Map<String, Object> fields(Monitor monitor) {
    HostResult own = study.onSkeleton(result);
    double[] points = arrays.doubles("points");
    int count = points.length / 3;
    for (int from = 0; from < count; from += POINTS_AT_ONCE) {
      List<Vector3> some =
          IntStream.range(from, Math.min(count, from + POINTS_AT_ONCE))
              .mapToObj(i -> Vector3.at(points, i))
              .toList();
      List<FieldSample> samples = own.fieldsAt(run, some, monitor);
      append("e", samples, at -> at.total().electric());
      append("h", samples, at -> at.total().magnetic().times(TO_AMPERES));
      append("scattered_e", samples, at -> at.scattered().electric());
      append("scattered_h", samples, at -> at.scattered().magnetic().times(TO_AMPERES));
      arrays.append("domain", samples.stream().mapToInt(FieldSample::domain).toArray());
      append("on_surface", samples, FieldSample.Place.ON_SURFACE);
      append("on_source", samples, FieldSample.Place.ON_SOURCE);
    }
    List<Domain> domains = own.numbering().skeleton().domains();
    return Map.of("status", Command.DONE, "domains", domains.stream().map(Domain::name).toList());
  }

  private void append(
      String name, List<FieldSample> samples, Function<FieldSample, ComplexVector3> field) {
    arrays.append(name, samples.stream().map(field).flatMapToDouble(RunArrays::parts).toArray());
  }

  private void append(String name, List<FieldSample> samples, FieldSample.Place place) {
    arrays.append(name, samples.stream().mapToInt(at -> at.place() == place ? 1 : 0).toArray());
  }

  /** On the client's triangles if it gave a mesh, and else on those that were solved. */
  Map<String, Object> currents(Optional<HostMesh> given) {
    HostResult on =
        given.map(mesh -> study.onMesh(result, mesh)).orElseGet(() -> study.onSkeleton(result));
    TriangleMesh solved = on.numbering().skeleton().mesh();
    // A mesh that is given lies in the folder already.
    if (given.isEmpty()) {
      append(on.nodes(), solved);
    }
    HostResult.Currents currents = on.currents(run);
    int count = given.map(HostMesh::triangleCount).orElse(solved.triangleCount());
    append("j", count, currents, currents::electric);
    append("m", count, currents, currents::magnetic);
    return Map.of("status", Command.DONE);
  }

  private void append(List<Vector3> nodes, TriangleMesh mesh) {
    arrays.append(
        "nodes",
        nodes.stream().flatMapToDouble(at -> DoubleStream.of(at.x(), at.y(), at.z())).toArray());
    arrays.append(
        "triangles",
        IntStream.range(0, 3 * mesh.triangleCount()).map(i -> mesh.corner(i / 3, i % 3)).toArray());
  }

  private void append(
      String name, int count, HostResult.Currents currents, IntFunction<ComplexVector3> current) {
    arrays.append(
        name,
        IntStream.range(0, count)
            .boxed()
            .flatMapToDouble(
                t ->
                    currents.has(t)
                        ? parts(current.apply(t))
                        : DoubleStream.generate(() -> Double.NaN).limit(6))
            .toArray());
  }

  /** As NumPy lays out three complex numbers. */
  private static DoubleStream parts(ComplexVector3 vector) {
    Vector3 re = vector.re();
    Vector3 im = vector.im();
    return DoubleStream.of(re.x(), im.x(), re.y(), im.y(), re.z(), im.z());
  }
}
