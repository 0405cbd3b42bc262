package org.juncta.study.host;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.HostMesh;
import org.juncta.api.mesh.HostSkeleton;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.post.FieldSample;
import org.juncta.api.post.NearFields;
import org.juncta.api.post.Solution;
import org.juncta.api.refine.Lattice;
import org.juncta.api.refine.Refinement;
import org.juncta.api.study.HostResult;
import org.juncta.api.study.Result;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;
import org.juncta.study.plan.Meter;
import org.juncta.study.services.Registry;
import org.juncta.study.services.ServiceKind;
import org.juncta.study.services.Services;

/**
 * Samples a result on the host's numbers. It finds its services anew for each call.
 *
 * @param corners the nodes, in the unit of the case
 */
public record ResultOnHost(
    Result result, Supplier<List<Vector3>> corners, HostSkeleton numbering, Registry registry)
    implements HostResult {
  public static HostResult onMesh(
      Result result, HostMesh mesh, HostSkeleton numbering, Registry registry) {
    if (!areAlike(numbering.skeleton(), skeletonOf(result))) {
      throw new BadInputException("the result was solved on another mesh than this one of " + mesh);
    }
    return new ResultOnHost(
        result,
        () -> IntStream.range(0, mesh.nodeCount()).mapToObj(mesh::node).toList(),
        numbering,
        registry);
  }

  public static HostResult onSkeleton(Result result, Registry registry) {
    Skeleton skeleton = skeletonOf(result);
    TriangleMesh mesh = skeleton.mesh();
    double perMetre = 1 / result.input().settings().lengthUnit();
    return new ResultOnHost(
        result,
        () ->
            IntStream.range(0, mesh.vertexCount())
                .mapToObj(vertex -> mesh.vertex(vertex).times(perMetre))
                .toList(),
        new HostSkeleton(
            skeleton,
            IntStream.range(0, mesh.triangleCount()).toArray(),
            1,
            new BitSet(),
            IntStream.range(0, skeleton.domains().size()).toArray()),
        registry);
  }

  private static Skeleton skeletonOf(Result result) {
    return result.runs().get(0).solution().scene().skeleton();
  }

  /** A case may rename domains and add conductors. */
  private static boolean areAlike(Skeleton one, Skeleton other) {
    return one.mesh().equals(other.mesh())
        && IntStream.range(0, one.mesh().triangleCount())
            .allMatch(t -> one.behind(t) == other.behind(t) && one.front(t) == other.front(t));
  }

  @Override
  public List<Vector3> nodes() {
    return corners.get();
  }

  @Override
  public Currents currents(int run) {
    Solution solution = solution(run);
    Skeleton skeleton = solution.scene().skeleton();
    Refinement lattice = Lattice.of(skeleton, skeleton.order() == 1 ? 1 : 2 * skeleton.order());
    return new CurrentsOnHost(
        numbering,
        solution.scene(),
        lattice,
        new Services(registry).best(ServiceKind.SURFACE_CURRENTS).of(solution, lattice));
  }

  @Override
  public List<FieldSample> fieldsAtNodes(int run, Monitor monitor) {
    return fieldsAt(run, nodes(), monitor);
  }

  @Override
  public List<FieldSample> fieldsAt(int run, List<Vector3> points, Monitor monitor) {
    for (Vector3 point : points) {
      if (!Double.isFinite(point.length())) {
        throw new BadInputException("no field can be given at " + point);
      }
    }
    double unit = result.input().settings().lengthUnit();
    List<Vector3> metres = points.stream().map(point -> point.times(unit)).toList();
    Services services = new Services(registry);
    NearFields fields = services.best(ServiceKind.NEAR_FIELDS);
    Meter meter = new Meter(monitor, note -> true);
    Solution solution = solution(run);
    fields.doubt(solution, "these fields").ifPresent(meter::doubt);
    return services.explaining(() -> fields.at(solution, metres, meter)).stream()
        .map(
            at ->
                new FieldSample(
                    numbering.tagOf(at.domain()), at.total(), at.scattered(), at.place()))
        .toList();
  }

  private Solution solution(int run) {
    return result.runs().get(run).solution();
  }
}
