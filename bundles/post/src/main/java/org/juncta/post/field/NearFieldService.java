package org.juncta.post.field;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.Grouping;
import org.juncta.algebra.Parallel;
import org.juncta.api.Doubt;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.assembly.PairKernels;
import org.juncta.api.assembly.SingularIntegrals;
import org.juncta.api.background.Background;
import org.juncta.api.background.Green;
import org.juncta.api.background.MeshCurrents;
import org.juncta.api.locate.Locator;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Bloch;
import org.juncta.api.physics.Field;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.FieldSample;
import org.juncta.api.post.NearFields;
import org.juncta.api.post.Solution;
import org.juncta.geometry.Vector3;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Finds each point's domain, and adds the field of that domain's currents to its sources'. */
@Component(name = "org.juncta.post.NearFieldService")
public final class NearFieldService implements NearFields {
  private static final int POINTS_PER_TASK = 256;
  private static final double LEAST_FED_PHASE = 1e-4;

  private final Radiation.Kernels kernels;

  @Activate
  public NearFieldService(
      @Reference(policyOption = ReferencePolicyOption.GREEDY) PairKernels pairs,
      @Reference(policyOption = ReferencePolicyOption.GREEDY) DenseKernels dense,
      @Reference SingularIntegrals singular) {
    kernels = new Radiation.Kernels(pairs, dense, singular);
  }

  @Override
  public List<FieldSample> at(Solution solution, List<Vector3> points, Monitor monitor) {
    Skeleton skeleton = solution.scene().skeleton();
    Locator locator = new Locator(skeleton);
    List<Vector3> given = List.copyOf(points);
    Locator.Location[] places = new Locator.Location[given.size()];
    eachOf(places.length, i -> places[i] = locator.locate(given.get(i)));
    Grouping byDomain =
        new Grouping(
            skeleton.domains().size(),
            Arrays.stream(places).mapToInt(Locator.Location::domain).toArray());
    double core = Locator.COINCIDENT * skeleton.edges().meanLength();
    IncidentField incident =
        Background.of(solution.scene()).dress(solution.scene(), solution.incident());
    List<Vector3> sources = incident.singularities();
    Bloch bloch = Bloch.of(solution.scene(), solution.incident());
    FieldSample[] samples = new FieldSample[places.length];
    for (int d = 0; d < byDomain.groups(); d++) {
      int[] members = byDomain.members(d);
      List<Field> scattered =
          radiated(
              solution,
              d,
              Arrays.stream(members).mapToObj(i -> places[i].point()).toList(),
              monitor);
      eachOf(
          members.length,
          k -> {
            Locator.Location place = places[members[k]];
            boolean onSource = sources.stream().anyMatch(at -> at.distance(place.point()) <= core);
            FieldSample own = sample(incident, place, scattered.get(k), onSource);
            Vector3 step = given.get(members[k]).minus(place.point());
            samples[members[k]] =
                skeleton
                    .cell()
                    .map(cell -> turned(own, bloch.phase(cell.rounded(step))))
                    .orElse(own);
          });
    }
    return List.of(samples);
  }

  @Override
  public Optional<Doubt> doubt(Solution solution, String place) {
    Scene scene = solution.scene();
    if (solution.incident().feeds().isEmpty()
        || scene.wavenumber() * scene.skeleton().edges().meanLength() >= LEAST_FED_PHASE) {
      return Optional.empty();
    }
    return Optional.of(
        new Doubt(
            "so far below the wavelength, the charges on a loop that a gap drives drown in the error of its current",
            List.of("E in " + place),
            "for a loop, take E from a higher frequency; H, and open antennas, are not affected"));
  }

  private static FieldSample turned(FieldSample own, Complex phase) {
    return new FieldSample(
        own.domain(), own.total().times(phase), own.scattered().times(phase), own.place());
  }

  private static void eachOf(int count, IntConsumer task) {
    Parallel.forRanges(
        count, POINTS_PER_TASK, (from, to) -> IntStream.range(from, to).forEach(task));
  }

  private static FieldSample sample(
      IncidentField incident, Locator.Location place, Field scattered, boolean onSource) {
    int domain = place.domain();
    return new FieldSample(
        domain,
        incident.liesIn(domain) ? scattered.plus(incident.at(domain, place.point())) : scattered,
        scattered,
        onSource
            ? FieldSample.Place.ON_SOURCE
            : place.onSurface() ? FieldSample.Place.ON_SURFACE : FieldSample.Place.CLEAR);
  }

  @Override
  public List<Field> radiated(
      Solution solution, int domain, List<Vector3> points, Monitor monitor) {
    if (points.isEmpty() || solution.spaces().boundaries().get(domain).size() == 0) {
      return Collections.nCopies(points.size(), Field.ZERO);
    }
    Scene scene = solution.scene();
    Green green = Background.of(scene).green(scene, domain, Bloch.of(scene, solution.incident()));
    MeshCurrents currents = MeshCurrents.of(solution, domain);
    Field[] fields = green.added(currents, points, monitor).toArray(Field[]::new);
    for (int region = 0; region < green.media().size(); region++) {
      int own = region;
      int[] within =
          IntStream.range(0, fields.length)
              .filter(i -> green.region(points.get(i)) == own)
              .toArray();
      if (within.length == 0) {
        continue;
      }
      List<Field> direct =
          direct(
              green.media().size() == 1 ? currents : currents.only(t -> green.region(t) == own),
              green.media().get(own),
              solution.scene().wavenumber(),
              Arrays.stream(within).mapToObj(points::get).toList(),
              monitor);
      for (int i = 0; i < within.length; i++) {
        fields[within[i]] = fields[within[i]].plus(direct.get(i));
      }
    }
    return List.of(fields);
  }

  private List<Field> direct(
      MeshCurrents currents,
      Medium medium,
      double wavenumber,
      List<Vector3> points,
      Monitor monitor) {
    Radiation radiation =
        new Radiation(currents, medium.index().times(wavenumber), medium.impedance(), kernels);
    try (Monitor.Task task = monitor.begin(Phase.OUTPUT, "near field", points.size())) {
      return PointTree.fields(radiation, points, task);
    }
  }
}
