package org.juncta.study.files;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.IntList;
import org.juncta.api.background.Background;
import org.juncta.api.background.Layer;
import org.juncta.api.mesh.Conductors;
import org.juncta.api.mesh.Domain;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Solution;
import org.juncta.api.space.Boundary;
import org.juncta.api.space.Spaces;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;
import org.juncta.settings.JsonWriter;

/** Writes a solution file. docs/solution-file.md defines the format. */
public final class SolutionWriter {
  public static final String FILE_NAME = "solution.juncta";

  /**
   * The latest. Linear currents on flat triangles, without loads, layers or a lattice, are written
   * as format 1.
   */
  static final int FORMAT = 2;

  static final String LEAST_ACCURATE = "least_accurate";

  private SolutionWriter() {}

  public static void write(Result result, OutputStream out) throws IOException {
    Solution first = result.runs().get(0).solution();

    Skeleton skeleton = first.scene().skeleton();
    ArchiveWriter archive = new ArchiveWriter(out);
    archive.text("solution.json", names(first.scene(), result.runs()));
    archive.text("case.yaml", result.input() + "\n");
    archive.text(SummaryJson.FILE_NAME, SummaryJson.of(result, List.of()));
    writeMesh(skeleton, archive);
    List<Layer> layers = Background.of(first.scene()).layers();
    if (!layers.isEmpty()) {
      archive.doubles("layer_tops", 1, layers.stream().mapToDouble(Layer::top).toArray());
    }
    if (skeleton.cell().isPresent()) {
      archive.doubles("lattice", 2, skeleton.cell().get().numbers());
    }
    archive.integers("functions", 4, functions(first.spaces()));
    double[] wavenumbers = new double[result.runs().size()];
    for (int i = 0; i < wavenumbers.length; i++) {
      Solution solution = result.runs().get(i).solution();
      wavenumbers[i] = solution.scene().wavenumber();
      writeRun("run-" + i + "/", solution, archive);
    }
    archive.doubles("wavenumbers", 1, wavenumbers);
    archive.finish();
  }

  private static String names(Scene scene, List<Run> runs) {
    Skeleton skeleton = scene.skeleton();
    List<Object> domains = new ArrayList<>();
    for (Domain domain : skeleton.domains()) {
      domains.add(new TreeMap<>(Map.of("name", domain.name(), "groups", domain.groups())));
    }
    Map<String, Object> json = new LinkedHashMap<>();
    List<Layer> layers = Background.of(scene).layers();
    boolean isPlain =
        skeleton.order() == 1
            && !skeleton.mesh().isCurved()
            && scene.loads().isEmpty()
            && scene.surroundings().features().isEmpty();
    json.put("format", isPlain ? 1 : FORMAT);
    if (!isPlain) {
      json.put("order", skeleton.order());
      json.put("degree", skeleton.mesh().degree());
    }
    if (!layers.isEmpty()) {
      json.put(
          "layers",
          layers.stream()
              .map(own -> new TreeMap<>(Map.of("name", own.name(), "pec", own.medium().isEmpty())))
              .toList());
    }
    if (skeleton.cell().isPresent()) {
      json.put("lattice", true);
    }
    json.put("domains", domains);
    json.put("surfaces", skeleton.surfaceNames());
    List<Object> impedances = new ArrayList<>();
    for (Conductors.Imperfect part : skeleton.conductors().imperfect()) {
      impedances.add(new TreeMap<>(Map.of("name", part.name(), "sheet", part.isSheet())));
    }
    if (!impedances.isEmpty()) {
      json.put("impedances", impedances);
    }
    int[] gaps = where(skeleton.mesh().vertexCount(), skeleton.conductors()::isOnGap);
    if (gaps.length > 0) {
      json.put("gap_vertices", Arrays.stream(gaps).boxed().toList());
    }
    if (runs.get(0).solution().error().origins().isPresent()) {
      json.put(
          LEAST_ACCURATE,
          runs.stream().map(run -> run.solution().error().leastAccurate()).toList());
    }
    return JsonWriter.text(json);
  }

  private static void writeMesh(Skeleton skeleton, ArchiveWriter archive) throws IOException {
    archive.doubles("vertices", 3, skeleton.mesh().coordinates());
    archive.integers("triangles", 3, skeleton.mesh().corners());
    if (skeleton.mesh().isCurved()) {
      archive.doubles("offsets", 3, skeleton.mesh().offsets());
    }
    int[] sides = new int[2 * skeleton.mesh().triangleCount()];
    for (int t = 0; 2 * t < sides.length; t++) {
      sides[2 * t] = skeleton.behind(t);
      sides[2 * t + 1] = skeleton.front(t);
    }
    archive.integers("sides", 2, sides);
    IntList members = new IntList();
    List<String> surfaces = skeleton.surfaceNames();
    for (int group = 0; group < surfaces.size(); group++) {
      for (int t : skeleton.trianglesOf(surfaces.get(group))) {
        members.add(group);
        members.add(t);
      }
    }
    archive.integers("surfaces", 2, members.toArray());
    Conductors conductors = skeleton.conductors();
    archive.integers(
        "conducting_domains", 1, where(skeleton.domains().size(), conductors::isPerfectBody));
    archive.integers("conducting_sheets", 1, where(sides.length / 2, conductors::isPerfectSheet));
    for (int part = 0; part < conductors.imperfect().size(); part++) {
      List<Integer> held = conductors.imperfect().get(part).members();
      archive.integers("impedance-" + part, 1, held.stream().mapToInt(Integer::intValue).toArray());
    }
  }

  private static int[] where(int count, IntPredicate holds) {
    return IntStream.range(0, count).filter(holds).toArray();
  }

  /** What the coefficients mean: a function, its domain, a shape on a triangle, and its weight. */
  public static int[] functions(Spaces spaces) {
    IntList table = new IntList();
    for (int domain = 0; domain < spaces.boundaries().size(); domain++) {
      Boundary boundary = spaces.boundaries().get(domain);
      for (int f = 0; f < boundary.size(); f++) {
        for (Map.Entry<Integer, Double> term : boundary.rwg().terms(f).entrySet()) {
          table.addAll(
              new int[] {boundary.offset() + f, domain, term.getKey(), term.getValue().intValue()});
        }
      }
    }
    return table.toArray();
  }

  private static ComplexMatrix constants(List<Medium> media) {
    ComplexMatrix constants = new ComplexMatrix(media.size(), 2);
    for (int d = 0; d < media.size(); d++) {
      constants.set(d, 0, media.get(d).epsilon());
      constants.set(d, 1, media.get(d).mu());
    }
    return constants;
  }

  private static void writeRun(String prefix, Solution solution, ArchiveWriter archive)
      throws IOException {
    archive.complexes(prefix + "media", constants(solution.scene().media()));
    List<Layer> layers = Background.of(solution.scene()).layers();
    if (!layers.isEmpty()) {
      archive.complexes(
          prefix + "layers",
          constants(layers.stream().map(own -> own.medium().orElse(Medium.VACUUM)).toList()));
    }
    List<Complex> impedances = solution.scene().impedances();
    if (!impedances.isEmpty()) {
      ComplexMatrix column = new ComplexMatrix(impedances.size(), 1);
      for (int part = 0; part < impedances.size(); part++) {
        column.set(part, 0, impedances.get(part));
      }
      archive.complexes(prefix + "impedances", column);
    }
    archive.complexes(prefix + "traces", solution.traces());
    archive.floats(prefix + "error", solution.error().shares());
    if (solution.error().origins().isPresent()) {
      archive.floats(prefix + "estimate", solution.error().origins().get());
    }
    List<Double> history = solution.convergence().history();
    archive.doubles(
        prefix + "history", 1, history.stream().mapToDouble(Double::doubleValue).toArray());
  }
}
