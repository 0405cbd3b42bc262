package org.juncta.study.files;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.Grouping;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.Settings;
import org.juncta.api.background.Layer;
import org.juncta.api.element.Hierarchy;
import org.juncta.api.formulation.Convergence;
import org.juncta.api.mesh.Conductors;
import org.juncta.api.mesh.Domain;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.ErrorEstimate;
import org.juncta.api.post.Solution;
import org.juncta.api.source.Source;
import org.juncta.api.space.Spaces;
import org.juncta.api.study.Case;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;
import org.juncta.geometry.Monomials;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.UnitCell;
import org.juncta.settings.Document;
import org.juncta.settings.TextFiles;
import org.juncta.study.doubts.Residual;
import org.juncta.study.plan.CaseFile;
import org.juncta.study.plan.Method;
import org.juncta.study.plan.Sources;
import org.juncta.study.services.Services;

/** Reads a solution file back into a result. */
public record SolutionReader(Path file, ArchiveReader archive, Services services, Monitor monitor) {

  /** A folder stands for the solution file in it. */
  static Path fileAt(Path place) {
    return Files.isDirectory(place) ? place.resolve(SolutionWriter.FILE_NAME) : place;
  }

  public static Result read(Path place, Services services, Monitor monitor) {
    Path file = fileAt(place);
    try (ZipFile zip = new ZipFile(file.toFile())) {
      Result result = new SolutionReader(file, new ArchiveReader(zip), services, monitor).result();
      PublishedSummary summary = new PublishedSummary(place);
      if (!summary.files().contains(SolutionWriter.FILE_NAME)
          && summary.isOfOtherRuns(result.runs())) {
        throw new BadInputException(
            (file + " is left from an earlier run, as the last one into " + place)
                + " wrote no solution. To use it all the same, name that file and not its folder");
      }
      return result;
    } catch (ZipException
        | EOFException
        | IndexOutOfBoundsException
        | IllegalArgumentException
        | ArithmeticException e) {
      throw new BadInputException(
          file + " is damaged, or is no solution file: " + e.getMessage(), e);
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file + ": " + TextFiles.reason(e), e);
    }
  }

  private Result result() throws IOException {
    Settings names = document("solution.json").settings();
    int format = names.get("format").integer(1, Integer.MAX_VALUE);
    if (format > SolutionWriter.FORMAT) {
      throw new BadInputException(
          file + " has format " + format + ", which needs a later release of Juncta");
    }
    Case input = CaseFile.storedIn(file, document("case.yaml"));
    Settings summary = document(SummaryJson.FILE_NAME).settings();
    List<Run> runs = runs(names, input.settings(), summary.get("runs").items());
    return new Result(
        input,
        SummaryJson.summary(summary, services.hasSimd()),
        runs,
        summary.get("converged").flag(),
        List.of());
  }

  private Document document(String name) throws IOException {
    return Document.parse(archive.text(name), name + " in " + file, Path.of(""));
  }

  private Skeleton skeleton(Settings names) throws IOException {
    List<Domain> domains = new ArrayList<>();
    for (Settings domain : names.get("domains").items()) {
      domains.add(new Domain(domain.get("name").text(), SummaryJson.texts(domain.get("groups"))));
    }
    int degree =
        names.get("degree").isPresent() ? names.get("degree").integer(1, Monomials.MOST_DEGREE) : 1;
    int order =
        names.get("order").isPresent() ? names.get("order").integer(1, Hierarchy.HIGHEST_ORDER) : 1;
    int[] sides = archive.integers("sides");
    Skeleton plain =
        new Skeleton(
            new TriangleMesh(
                archive.doubles("vertices"),
                archive.integers("triangles"),
                degree,
                degree == 1 ? new double[0] : archive.doubles("offsets")),
            column(sides, 0),
            column(sides, 1),
            domains,
            Map.of());
    List<String> groups = SummaryJson.texts(names.get("surfaces"));
    int[] members = archive.integers("surfaces");
    Grouping rows = new Grouping(groups.size(), column(members, 0));
    Map<String, int[]> surfaces = new LinkedHashMap<>();
    for (int group = 0; group < groups.size(); group++) {
      surfaces.put(
          groups.get(group),
          Arrays.stream(rows.members(group)).map(row -> members[2 * row + 1]).toArray());
    }
    return plain
        .withSurfaces(surfaces)
        .withConductors(conductors(names))
        .withOrder(order)
        .withCell(
            names.get("lattice").isPresent()
                ? Optional.of(UnitCell.of(archive.doubles("lattice")))
                : Optional.empty());
  }

  private Conductors conductors(Settings names) throws IOException {
    List<Conductors.Imperfect> imperfect = new ArrayList<>();
    for (Settings part : names.get("impedances").items()) {
      imperfect.add(
          new Conductors.Imperfect(
              part.get("name").text(),
              part.get("sheet").flag(),
              Arrays.stream(archive.integers("impedance-" + imperfect.size())).boxed().toList()));
    }
    BitSet gaps = new BitSet();
    for (Settings vertex : names.get("gap_vertices").items()) {
      gaps.set(vertex.integer(0, Integer.MAX_VALUE));
    }
    return new Conductors(set("conducting_domains"), set("conducting_sheets"), imperfect, gaps);
  }

  private BitSet set(String name) throws IOException {
    BitSet set = new BitSet();
    Arrays.stream(archive.integers(name)).forEach(set::set);
    return set;
  }

  private static int[] column(int[] pairs, int column) {
    return IntStream.range(0, pairs.length / 2).map(row -> pairs[2 * row + column]).toArray();
  }

  private List<Run> runs(Settings names, Settings root, List<Settings> entries) throws IOException {
    Skeleton skeleton = skeleton(names);
    List<Settings> layers = names.get("layers").items();
    List<String> leastAccurate = SummaryJson.texts(names.get(SolutionWriter.LEAST_ACCURATE));
    Sources given = Sources.read(root, services);
    List<Source.Excitation> sources = given.excitations();
    UnaryOperator<Scene> loading = given.loading();
    double[] wavenumbers = archive.doubles("wavenumbers");
    Spaces spaces = spaces(scene(skeleton, layers, wavenumbers[0], 0), root);
    RunStore runs = new RunStore(RunStore.temporaryFolder());
    for (int i = 0; i < wavenumbers.length; i++) {
      Settings entry = entries.get(i);
      String prefix = "run-" + i + "/";
      Scene scene = loading.apply(scene(skeleton, layers, wavenumbers[i], i));
      int source = entry.get("source").integer(0, sources.size() - 1);
      Map<String, Double> figures = SummaryJson.figures(entry);
      Solution solution =
          new Solution(
              scene,
              spaces,
              sources.get(source).in(scene),
              archive.complexes(prefix + "traces", 2 * spaces.size(), 1),
              new Convergence(
                  entry.get("converged").flag(),
                  SummaryJson.number(entry.get("residual")),
                  Arrays.stream(archive.doubles(prefix + "history")).boxed().toList()),
              new ErrorEstimate(
                      SummaryJson.number(entry.get("extinction_residual")),
                      archive.floats(prefix + "error"))
                  .with(Residual.indicatorsAmong(figures)));
      if (figures.containsKey(ErrorEstimate.ESTIMATED)) {
        solution =
            solution.with(
                solution
                    .error()
                    .withOrigins(
                        archive.floats(prefix + "estimate"),
                        leastAccurate.isEmpty() ? "" : leastAccurate.get(i)));
      }
      runs.add(new Run(source, solution, figures));
    }
    return runs.runs();
  }

  private List<Medium> media(String name, int count) throws IOException {
    ComplexMatrix constants = archive.complexes(name, count, 2);
    return IntStream.range(0, count)
        .mapToObj(i -> new Medium(constants.get(i, 0), constants.get(i, 1)))
        .toList();
  }

  private List<Layer> layers(List<Settings> named, int run) throws IOException {
    if (named.isEmpty()) {
      return List.of();
    }
    List<Medium> media = media("run-" + run + "/layers", named.size());
    double[] tops = archive.doubles("layer_tops");
    return IntStream.range(0, named.size())
        .mapToObj(
            i ->
                new Layer(
                    named.get(i).get("name").text(),
                    Optional.of(media.get(i)).filter(any -> !named.get(i).get("pec").flag()),
                    tops[i]))
        .toList();
  }

  private Scene scene(Skeleton skeleton, List<Settings> layers, double wavenumber, int run)
      throws IOException {
    List<Medium> media = media("run-" + run + "/media", skeleton.domains().size());
    int count = skeleton.conductors().imperfect().size();
    List<Complex> impedances = new ArrayList<>();
    if (count > 0) {
      ComplexMatrix column = archive.complexes("run-" + run + "/impedances", count, 1);
      IntStream.range(0, count).forEach(part -> impedances.add(column.get(part, 0)));
    }
    return new Scene(
        skeleton,
        wavenumber,
        media,
        impedances,
        services.surroundings(layers(layers, run), skeleton.cell()));
  }

  private Spaces spaces(Scene scene, Settings root) throws IOException {
    Spaces spaces =
        services.assembler().problem(scene, Method.operatorOptions(root), monitor).spaces();
    if (!Arrays.equals(archive.integers("functions"), SolutionWriter.functions(spaces))) {
      throw new BadInputException(
          file + " was solved with other basis functions than the running bundles provide");
    }
    return spaces;
  }
}
