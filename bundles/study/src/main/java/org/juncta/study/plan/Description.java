package org.juncta.study.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.juncta.api.background.Background;
import org.juncta.api.background.Layer;
import org.juncta.api.feed.Feed;
import org.juncta.api.mesh.Conductors;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;
import org.juncta.api.space.Spaces;
import org.juncta.api.study.Inspection;
import org.juncta.geometry.Box;
import org.juncta.geometry.Edges;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.UnitCell;
import org.juncta.geometry.Vector3;
import org.juncta.settings.Numbers;
import org.juncta.settings.Spelling;
import org.juncta.settings.Table;
import org.juncta.settings.Units;
import org.juncta.study.model.DomainShapes;
import org.juncta.study.model.Model;
import org.juncta.study.model.Resolution;
import org.juncta.study.model.Spectrum;

/** The text of {@code juncta check}. */
public final class Description {
  public static final int EDGES_PER_WAVELENGTH = 10;
  private static final long NOTABLE_BYTES = 1_000_000;
  private static final double SLIVER_DEGREES = 10;

  private final Skeleton skeleton;
  private final DomainShapes shapes;
  private final double unit;
  private final String unitName;
  private final StringBuilder text = new StringBuilder();

  private Description(Skeleton skeleton, OptionalDouble unit) {
    this.skeleton = skeleton;
    this.shapes = new DomainShapes(skeleton);
    this.unit = unit.orElse(1);
    this.unitName = Units.LENGTH.symbol(this.unit);
  }

  public static Inspection ofMesh(Spaces spaces, long bytes, OptionalDouble unit) {
    Skeleton skeleton = spaces.skeleton();
    Description description = new Description(skeleton, unit);
    description.domains(List.of(), domain -> List.of());
    description.mesh();
    double wavelength = EDGES_PER_WAVELENGTH * skeleton.edges().meanLength();
    String frequency = Spectrum.describe(2 * Math.PI / wavelength);
    description.line(
        "Resolution",
        "%s edges per wavelength at %s in vacuum (wavelength %s)"
            .formatted(EDGES_PER_WAVELENGTH, frequency, description.length(wavelength)));
    return description.finish(spaces.unknowns(), Footprint.ofOperators(spaces.unknowns(), bytes));
  }

  public static Inspection ofCase(Plan plan, Footprint footprint, OptionalDouble unit) {
    Model model = plan.model();
    Description description = new Description(model.skeleton(), unit);
    List<Scene> scenes = model.scenes();
    Conductors conductors = model.skeleton().conductors();
    List<Layer> layers = Background.of(scenes.get(0)).layers();
    description.domains(
        List.of("epsilon", "mu", "edges/wavelength", "edges/skin depth"),
        domain -> {
          if (conductors.isBody(domain)) {
            return List.of(conductors.isPerfectBody(domain) ? "pec" : "impedance", "-", "-", "-");
          }
          Medium medium = scenes.get(0).medium(domain);
          Resolution resolution = Resolution.of(domain, scenes, description.shapes);
          boolean isLayered = domain == 0 && !layers.isEmpty();
          return List.of(
              isLayered ? "layers" : Numbers.format(medium.epsilon()),
              isLayered ? "-" : Numbers.format(medium.mu()),
              ratio(resolution.perWavelength()),
              ratio(resolution.perSkinDepth()));
        });
    description.layers(layers);
    model.skeleton().cell().ifPresent(description::lattice);
    description.mesh();
    String first = Spectrum.describe(scenes.get(0).wavenumber());
    String last = Spectrum.describe(scenes.get(scenes.size() - 1).wavenumber());
    description.line(
        "Frequencies",
        scenes.size() == 1
            ? first
            : (scenes.size() + ", from " + first + " to " + last)
                + " (above: materials at the first, edges at the worst)");
    description.line("Sources", Integer.toString(plan.sources().size()));
    description.gaps(plan.workload().gaps());
    String regulariser = plan.formulation().preconditioner(plan.method().regulariser());
    String beside = regulariser + ", " + plan.method().solver().name();
    description.line("Method", plan.formulation().name() + ", " + beside);
    return description.finish(plan.unknowns(), footprint);
  }

  private void layers(List<Layer> layers) {
    if (layers.isEmpty()) {
      return;
    }
    Table table = new Table();
    table.row(List.of("layer", "top", "epsilon", "mu"));
    for (Layer layer : layers) {
      table.row(
          List.of(
              Spelling.printable(layer.name()),
              Double.isFinite(layer.top()) ? length(layer.top()) : "-",
              layer.medium().map(own -> Numbers.format(own.epsilon())).orElse("pec"),
              layer.medium().map(own -> Numbers.format(own.mu())).orElse("-")));
    }
    line("Layers", layers.size() + ", from -z to +z");
    text.append(table.indented("  ")).append('\n');
  }

  private void lattice(UnitCell cell) {
    Edges edges = skeleton.edges();
    long seams = IntStream.range(0, edges.count()).filter(edges::isSeam).count();
    line(
        "Lattice",
        "%s and %s; %s"
            .formatted(
                Units.LENGTH.format(cell.first()),
                Units.LENGTH.format(cell.second()),
                seams == 0
                    ? "nothing reaches the next cell"
                    : seams + " edges join the next cells"));
  }

  private void gaps(Map<String, Feed> gaps) {
    if (gaps.isEmpty()) {
      return;
    }
    Table table = new Table();
    table.row(List.of("of", "landed at"));
    gaps.forEach(
        (name, gap) -> table.row(List.of(name, Units.LENGTH.format(gap.centre(skeleton.mesh())))));
    line("Gaps", Integer.toString(gaps.size()));
    text.append(table.indented("  ")).append('\n');
  }

  private static String ratio(double value) {
    return Double.isFinite(value) ? Numbers.format(value, 3) : "-";
  }

  private void domains(List<String> moreHeadings, IntFunction<List<String>> moreCells) {
    Table table = new Table();
    table.row(List.of("domain", "groups", "volume/" + unitName + "^3", "triangles"));
    table.append(moreHeadings);
    table.append(List.of("point inside"));
    for (int d = 0; d < skeleton.domains().size(); d++) {
      List<String> groups = skeleton.domains().get(d).groups();
      table.row(
          List.of(
              name(d),
              groups.isEmpty() ? "-" : Spelling.list(groups),
              d == 0 ? "-" : Numbers.format(shapes.volume(d) / (unit * unit * unit), 6),
              Integer.toString(shapes.triangles(d).length)));
      table.append(moreCells.apply(d));
      table.append(List.of(d == 0 ? "-" : shapes.pointInside(d)));
    }
    line("Domains", (skeleton.domains().size() - 1) + " and the background");
    text.append(table.indented("  ")).append('\n');
  }

  private void mesh() {
    interfaces();
    sheets();
    junctions();
    TriangleMesh mesh = skeleton.mesh();
    line(
        "Mesh",
        (mesh.triangleCount() + " triangles, " + skeleton.edges().count() + " edges, ")
            + (mesh.vertexCount() + " vertices")
            + (mesh.isCurved() ? "; curved" : "")
            + (skeleton.order() > 1 ? "; order " + skeleton.order() : ""));
    extent();
    quality();
  }

  /** The triangles between two domains. */
  private static final class Interface {
    int triangles;
    double area;
    final Set<String> groups = new LinkedHashSet<>();
  }

  private void interfaces() {
    long count = skeleton.domains().size();
    Map<Long, Interface> interfaces = new TreeMap<>();
    Interface[] holders = new Interface[skeleton.mesh().triangleCount()];
    for (int t = 0; t < holders.length; t++) {
      int low = Math.min(skeleton.behind(t), skeleton.front(t));
      int high = Math.max(skeleton.behind(t), skeleton.front(t));
      holders[t] = interfaces.computeIfAbsent(low * count + high, unused -> new Interface());
      holders[t].triangles++;
      holders[t].area += skeleton.mesh().surface(t).area();
    }
    for (String group : skeleton.surfaceNames()) {
      skeleton.surface(group).stream().forEach(t -> holders[t].groups.add(group));
    }
    Table table = new Table();
    table.row(List.of("between", "and", "triangles", "area/" + unitName + "^2", "surface groups"));
    interfaces.forEach(
        (pair, shared) ->
            table.row(
                List.of(
                    name((int) (pair / count)),
                    name((int) (pair % count)),
                    Integer.toString(shared.triangles),
                    Numbers.format(shared.area / (unit * unit), 6),
                    shared.groups.isEmpty() ? "-" : Spelling.list(shared.groups))));
    line("Interfaces", Integer.toString(interfaces.size()));
    text.append(table.indented("  ")).append('\n');
  }

  private void sheets() {
    double[] areas =
        IntStream.range(0, skeleton.mesh().triangleCount())
            .filter(skeleton.conductors()::isSheet)
            .mapToDouble(t -> skeleton.mesh().surface(t).area() / (unit * unit))
            .toArray();
    if (areas.length > 0) {
      line(
          "Sheets",
          "%d conducting triangles, of %s %s^2"
              .formatted(areas.length, Numbers.format(Arrays.stream(areas).sum(), 6), unitName));
    }
  }

  private void junctions() {
    Map<Integer, Integer> byValence = new TreeMap<>();
    for (int edge = 0; edge < skeleton.edges().count(); edge++) {
      if (skeleton.edges().valence(edge) > 2) {
        byValence.merge(skeleton.edges().valence(edge), 1, Integer::sum);
      }
    }
    List<String> parts = new ArrayList<>();
    byValence.forEach((valence, n) -> parts.add(n + " where " + valence + " interfaces meet"));
    line(
        "Junctions",
        parts.isEmpty()
            ? "none"
            : skeleton.junctionCount() + " edges: " + String.join(", ", parts));
  }

  private void extent() {
    Box box = Box.around(skeleton.mesh());
    List<String> spans =
        List.of(span("x", box, Vector3::x), span("y", box, Vector3::y), span("z", box, Vector3::z));
    line("Extent", String.join(", ", spans) + " " + unitName);
  }

  private String span(String axis, Box box, ToDoubleFunction<Vector3> along) {
    return (axis + " " + Numbers.format(along.applyAsDouble(box.low()) / unit))
        + (" to " + Numbers.format(along.applyAsDouble(box.high()) / unit));
  }

  private void quality() {
    DoubleSummaryStatistics lengths =
        IntStream.range(0, skeleton.edges().count())
            .mapToDouble(skeleton.edges()::length)
            .summaryStatistics();
    line(
        "Edge length",
        ("mean " + length(lengths.getAverage()) + ", shortest " + length(lengths.getMin()))
            + (", longest " + length(lengths.getMax())));
    DoubleSummaryStatistics angles = new DoubleSummaryStatistics();
    int slivers = 0;
    Vector3 worst = Vector3.ZERO;
    for (int t = 0; t < skeleton.mesh().triangleCount(); t++) {
      Triangle triangle = skeleton.mesh().triangle(t);
      double angle = smallestAngle(triangle);
      worst = angle < angles.getMin() ? triangle.centroid().times(1 / unit) : worst;
      slivers += angle < SLIVER_DEGREES ? 1 : 0;
      angles.accept(angle);
    }
    line(
        "Quality",
        String.format(
            Locale.ROOT,
            "smallest angle %.1f degrees, at [%s, %s, %s]; %.1f on average; %d triangles under"
                + " %.0f",
            angles.getMin(),
            Numbers.format(worst.x()),
            Numbers.format(worst.y()),
            Numbers.format(worst.z()),
            angles.getAverage(),
            slivers,
            SLIVER_DEGREES));
  }

  private static double smallestAngle(Triangle triangle) {
    double smallest = Math.PI;
    for (int corner = 0; corner < 3; corner++) {
      Vector3 one = triangle.corner(corner + 1).minus(triangle.corner(corner));
      Vector3 other = triangle.corner(corner + 2).minus(triangle.corner(corner));
      smallest = Math.min(smallest, Math.atan2(one.cross(other).length(), one.dot(other)));
    }
    return Math.toDegrees(smallest);
  }

  private Inspection finish(int unknowns, Footprint footprint) {
    line("Unknowns", Integer.toString(unknowns));
    List<Footprint.Demand> notable =
        footprint.parts().stream().skip(1).filter(part -> part.bytes() >= NOTABLE_BYTES).toList();
    long rest =
        Memory.resident(footprint.bytes())
            - footprint.operators()
            - notable.stream().mapToLong(Footprint.Demand::bytes).sum();
    StringJoiner needs = new StringJoiner(", ", "about ", "; Java may use ");
    needs.add(Numbers.bytes(footprint.operators()) + " for the operators and the solver");
    notable.forEach(part -> needs.add(Numbers.bytes(part.bytes()) + " for " + part.cause()));
    needs.add("and " + Numbers.bytes(rest) + " for the rest");
    line("Memory", needs + Numbers.bytes(Runtime.getRuntime().maxMemory()));
    return new Inspection(skeleton, unknowns, footprint.bytes(), text.toString().stripTrailing());
  }

  private void line(String label, String value) {
    text.append(String.format("%-13s%s\n", label + ":", value));
  }

  private String name(int domain) {
    return Spelling.printable(skeleton.domains().get(domain).name());
  }

  private String length(double metres) {
    return Numbers.format(metres / unit) + " " + unitName;
  }
}
