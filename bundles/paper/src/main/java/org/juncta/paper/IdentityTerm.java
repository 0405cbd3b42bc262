package org.juncta.paper;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.study.Case;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;

/**
 * Experiment 6: cubes of vacuum, with and without N/2. Their true current is n × H of the incident
 * wave, but the mesh's own error would hide the artefact, so the classic solution is the yardstick.
 */
final class IdentityTerm implements Experiment {
  private static final String SURFACE = "identity-surface.csv";
  private static final String LINE = "identity-line.csv";
  private static final int LINE_POINTS = 300;

  /** The pictures look at the faces x = 0, z = 0 and y = 1, where the junction shows best. */
  private static final Vector3 TO_EYE = new Vector3(-0.55, 0.45, -0.7).unit();

  private static final Vector3 RIGHT = new Vector3(0, 1, 0).cross(TO_EYE).unit();
  private static final Vector3 UP = TO_EYE.cross(RIGHT);

  @Override
  public void run(CaseRunner runner) {
    Case input =
        runner
            .twoCubes(runner.choose(0.15, 0.25))
            .with("materials", "{'*': {epsilon: 1}}")
            .with("wavenumber", runner.choose("6", "3"));
    Folder.Sheet surface =
        runner
            .folder()
            .start(
                SURFACE,
                "method,identity,at_junction,x0,y0,z0,x1,y1,z1,x2,y2,z2,j_abs,j_difference");
    Folder.Sheet line = runner.folder().start(LINE, "method,identity,x_m,j_abs,j_difference");
    OuterCurrent classic = solve(runner, "classic", input.with("formulation", "classic"));
    for (Variant method : Variant.BOTH) {
      for (boolean identity : new boolean[] {true, false}) {
        Case variant = method.of(input).with("regulariser.identity", Boolean.toString(identity));
        OuterCurrent current =
            solve(runner, method.name() + (identity ? "" : " without N/2"), variant);
        List<Object> key = List.of(method.name(), identity);
        surface.addAll(
            classic.triangles().stream().map(t -> onSurface(key, t, current, classic)).toList());
        line.addAll(
            IntStream.range(0, LINE_POINTS)
                .mapToObj(i -> onLine(key, i, current, classic))
                .toList());
      }
    }
  }

  private static OuterCurrent solve(CaseRunner runner, String label, Case input) {
    return OuterCurrent.of(runner.solve("vacuum cubes, " + label, input).runs().get(0).solution());
  }

  private static List<Object> onSurface(
      List<Object> key, int t, OuterCurrent current, OuterCurrent classic) {
    Triangle triangle = current.facingOut(t);
    List<Object> row = new ArrayList<>(key);
    row.add(current.bordersJunction(t));
    for (int k = 0; k < 3; k++) {
      row.addAll(List.of(triangle.corner(k).x(), triangle.corner(k).y(), triangle.corner(k).z()));
    }
    return withSizes(row, current.at(t, triangle.centroid()), classic.at(t, triangle.centroid()));
  }

  /** Along x on the face z = 0 that both cubes share, crossing the junction at x = 0. */
  private static List<Object> onLine(
      List<Object> key, int i, OuterCurrent current, OuterCurrent classic) {
    Vector3 point = new Vector3(-0.5 + 1.5 * (i + 0.5) / LINE_POINTS, 0.26, 0);
    int t = current.nearestTo(point);
    List<Object> row = new ArrayList<>(key);
    row.add(point.x());
    return withSizes(row, current.at(t, point), classic.at(t, point));
  }

  private static List<Object> withSizes(
      List<Object> row, ComplexVector3 value, ComplexVector3 classic) {
    row.add(Math.sqrt(value.absSquared()));
    row.add(Math.sqrt(value.minus(classic).absSquared()));
    return row;
  }

  @Override
  public Map<String, Object> findings(Folder data) {
    return data.read(SURFACE)
        .byMethod(
            rows ->
                new TreeMap<>(
                    Map.of(
                        "with_identity", differences(rows.where("identity", "1")),
                        "without_identity", differences(rows.where("identity", "0")))));
  }

  private static Map<String, Object> differences(Rows rows) {
    return new TreeMap<>(
        Map.of(
            "largest", rows.largest("j_difference"),
            "rms_at_junction", rows.where("at_junction", "1").rootMeanSquare("j_difference"),
            "rms_elsewhere", rows.where("at_junction", "0").rootMeanSquare("j_difference")));
  }

  @Override
  public Figure figure(Folder data) {
    Rows surface = data.read(SURFACE).where("method", Variant.PAPER.name());
    Rows line = data.read(LINE);
    List<Figure.Subfigure> panels = new ArrayList<>();
    for (String column : List.of("j_abs", "j_difference")) {
      String what = column.equals("j_abs") ? "|j|" : "|j − classic j|";
      double top = surface.largest(column);
      for (String identity : List.of("1", "0")) {
        String title =
            what + (identity.equals("1") ? " with" : " without") + " N/2, " + Variant.PAPER.name();
        panels.add(new Picture(title, top, seen(surface.where("identity", identity), column)));
      }
      Plot plot = Plot.linear("Across the junction; pale: without N/2", "x, m", what);
      line.by("method")
          .forEach(
              (method, rows) ->
                  plot.pale(method, rows.where("identity", "0"), "x_m", column)
                      .curves(rows.where("identity", "1"), "x_m", column));
      panels.add(plot);
    }
    return new Figure(3, 400, 310, panels);
  }

  /** The triangles that face the eye, the farthest first. */
  private static List<Picture.Polygon> seen(Rows rows, String column) {
    return rows.all().stream()
        .filter(row -> triangle(row).normal().dot(TO_EYE) > 0)
        .sorted(Comparator.comparingDouble(row -> triangle(row).centroid().dot(TO_EYE)))
        .map(row -> new Picture.Polygon(outline(triangle(row)), row.number(column)))
        .toList();
  }

  private static Triangle triangle(Rows.ResultRow row) {
    IntFunction<Vector3> corner =
        k -> new Vector3(row.number("x" + k), row.number("y" + k), row.number("z" + k));
    return new Triangle(corner.apply(0), corner.apply(1), corner.apply(2));
  }

  private static Path2D outline(Triangle triangle) {
    Path2D outline = new Path2D.Double();
    outline.moveTo(triangle.c().dot(RIGHT), triangle.c().dot(UP));
    for (int k = 0; k < 3; k++) {
      outline.lineTo(triangle.corner(k).dot(RIGHT), triangle.corner(k).dot(UP));
    }
    return outline;
  }
}
