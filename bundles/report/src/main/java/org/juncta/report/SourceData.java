package org.juncta.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;
import org.juncta.api.Settings;
import org.juncta.api.feed.Load;
import org.juncta.api.physics.Dipole;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.physics.Scene;
import org.juncta.api.physics.Superposition;
import org.juncta.api.post.Workload;
import org.juncta.api.study.Run;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;
import org.juncta.settings.Spelling;

/** The page's data on the sources and gaps, from which it names and draws them. */
final class SourceData {
  private static final int MOST_DRAWN = 64;
  private static final List<String> KNOWN_KINDS =
      List.of("plane-wave", "dipole", "voltage-gap", "sum");
  private static final String UNKNOWN = "source";

  private SourceData() {}

  /** {@code runs} are those of one frequency. */
  static List<Map<String, Object>> of(Workload workload, List<Run> runs, Settings root) {
    Scene scene = workload.scenes().get(0);
    List<Map<String, Object>> sources = new ArrayList<>();
    for (IncidentField field : workload.fields()) {
      List<IncidentField> parts = Superposition.partsOf(field);
      Map<String, Object> source = new LinkedHashMap<>();
      source.put("kind", parts.size() > 1 ? "sum" : kind(parts.get(0)));
      source.put("count", parts.size());
      source.put("parts", parts.stream().limit(MOST_DRAWN).map(part -> part(part, scene)).toList());
      if (field.feeds().size() == 1) {
        Optional<Load> port =
            scene.ports().stream().filter(own -> own.isDrivenBy(field.feeds())).findFirst();
        port.ifPresent(own -> source.put("drives", scene.ports().indexOf(own) + 1));
        Double line = runs.get(sources.size()).figures().get("reference_ohm");
        port.map(Load::impedance)
            .or(() -> Optional.ofNullable(line).map(Complex::real))
            .ifPresent(ohms -> source.put("reference", List.of(ohms.re(), ohms.im())));
      }
      sources.add(source);
    }
    int firstPort = sources.size() - scene.ports().size();
    for (int port = 0; port < scene.ports().size(); port++) {
      sources.get(firstPort + port).put("port", port + 1);
      sources.get(firstPort + port).put("name", scene.ports().get(port).name());
    }
    nameOtherKinds(sources, root);
    return sources;
  }

  /**
   * Beams and plug-ins' sources have no type that is known here, but the case names them in turn.
   */
  private static void nameOtherKinds(List<Map<String, Object>> sources, Settings root) {
    List<String> kinds =
        CaseKeys.sourceKinds(root).stream()
            .filter(kind -> KNOWN_KINDS.stream().noneMatch(known -> Spelling.same(kind, known)))
            .toList();
    List<Map<String, Object>> others =
        sources.stream().filter(source -> UNKNOWN.equals(source.get("kind"))).toList();
    if (kinds.size() == others.size()) {
      IntStream.range(0, kinds.size()).forEach(i -> others.get(i).put("kind", kinds.get(i)));
    }
  }

  private static String kind(IncidentField part) {
    if (part instanceof Dipole dipole) {
      return dipole.isMagnetic() ? "magnetic-dipole" : "electric-dipole";
    }
    return part instanceof PlaneWave ? "plane-wave" : part.feeds().isEmpty() ? UNKNOWN : "gap";
  }

  /** Its vectors are a direction or a position, and then the two parts of a complex amplitude. */
  private static List<String> part(IncidentField part, Scene scene) {
    Stream<Vector3> vectors;
    if (part instanceof PlaneWave wave) {
      vectors = Stream.of(wave.direction(), wave.polarisation().re(), wave.polarisation().im());
    } else if (part instanceof Dipole dipole) {
      vectors = Stream.of(dipole.position(), dipole.current().re(), dipole.current().im());
    } else {
      vectors = part.feeds().stream().limit(1).map(feed -> feed.centre(scene.skeleton().mesh()));
    }
    return List.of(
        kind(part),
        Packed.doubles(
            vectors.flatMapToDouble(own -> DoubleStream.of(own.x(), own.y(), own.z())).toArray()));
  }

  /** The names and places of the first gaps. */
  static List<Object> gaps(Workload workload) {
    TriangleMesh mesh = workload.scenes().get(0).skeleton().mesh();
    return workload.gaps().entrySet().stream()
        .limit(MOST_DRAWN)
        .<Object>map(gap -> List.of(gap.getKey(), Packed.list(gap.getValue().centre(mesh))))
        .toList();
  }

  static BitSet fedVertices(Workload workload) {
    BitSet fed = new BitSet();
    TriangleMesh mesh = workload.scenes().get(0).skeleton().mesh();
    workload.gaps().values().forEach(gap -> fed.or(gap.vertices(mesh)));
    return fed;
  }
}
