package org.juncta.paper;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.juncta.algebra.Parallel;
import org.juncta.api.mesh.Domain;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Field;
import org.juncta.api.post.Solution;
import org.juncta.geometry.Vector3;

/** Experiment 3: each domain's field vanishes outside it, up to an error that falls with h. */
record Extinction(MeshSeries refinement) implements Experiment {
  private static final String FIELDS = "domain-fields.csv";
  private static final double PLANE_Y = 0.25;

  @Override
  public void run(CaseRunner runner) {
    List<MeshSeries.Solved> all = refinement.solutions(runner);
    List<Vector3> points = plane(runner.choose(0.025, 0.1));
    Folder.Sheet sheet = runner.folder().start(FIELDS, "method,domain,x_m,z_m,inside,e_abs");
    List<MeshSeries.Solved> finest = all.subList(all.size() - Variant.BOTH.size(), all.size());
    Skeleton coarsest = all.get(0).solution().scene().skeleton();
    List<Integer> holders = Parallel.map(points.size(), i -> coarsest.domainAt(points.get(i)));
    for (MeshSeries.Solved solved : finest) {
      Solution solution = solved.solution();
      List<Domain> domains = solution.scene().skeleton().domains();
      for (int domain = 0; domain < domains.size(); domain++) {
        List<Field> fields =
            runner.services().nearFields().radiated(solution, domain, points, runner.monitor());
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
          Vector3 point = points.get(i);
          Field field =
              domain == 0 ? fields.get(i).plus(solution.incident().at(0, point)) : fields.get(i);
          boolean inside = coarsest.domains().get(holders.get(i)).equals(domains.get(domain));
          rows.add(
              List.of(
                  solved.method().name(),
                  domains.get(domain).name(),
                  point.x(),
                  point.z(),
                  inside,
                  Math.sqrt(field.electric().absSquared())));
        }
        sheet.addAll(rows);
      }
    }
  }

  /** The centres of square cells, none of which lies on a surface. */
  private static List<Vector3> plane(double step) {
    List<Vector3> points = new ArrayList<>();
    for (int i = 0; i < Math.round(2.5 / step); i++) {
      for (int k = 0; k < Math.round(2 / step); k++) {
        points.add(new Vector3(-1 + (i + 0.5) * step, PLANE_Y, -0.5 + (k + 0.5) * step));
      }
    }
    return points;
  }

  @Override
  public Map<String, Object> findings(Folder data) {
    Map<String, Object> findings = new LinkedHashMap<>();
    findings.put(
        "extinction_error",
        data.read(MeshSeries.EXTINCTION).byMethod(rows -> rows.trend("extinction_error")));
    findings.put(
        "field_outside_over_inside",
        data.read(FIELDS).byMethod(rows -> rows.by("domain", Extinction::leak)));
    return findings;
  }

  private static double leak(Rows rows) {
    return rows.where("inside", "0").rootMeanSquare("e_abs")
        / rows.where("inside", "1").rootMeanSquare("e_abs");
  }

  @Override
  public Figure figure(Folder data) {
    Rows errors = data.read(MeshSeries.EXTINCTION);
    List<Figure.Subfigure> panels = new ArrayList<>();
    panels.add(
        Plot.logLog("Extinction error", "mean edge length h, m", "relative energy norm")
            .curves(errors, "mean_edge_m", "extinction_error")
            .slope("the paper's slope, 1", 1, errors, "mean_edge_m", "extinction_error"));
    Rows fields = data.read(FIELDS).where("method", Variant.PAPER.name());
    double top = fields.largest("e_abs");
    for (Map.Entry<String, Rows> domain : fields.by("domain").entrySet()) {
      String title = "|E| of " + domain.getKey() + " on y = 0.25, V/m (x across, z up)";
      panels.add(new Picture(title, top, cells(domain.getValue())));
    }
    return new Figure(2, 450, 340, panels);
  }

  private static List<Picture.Polygon> cells(Rows rows) {
    double side = 1.1 * Math.sqrt(2.5 * 2 / rows.all().size());
    List<Picture.Polygon> cells = new ArrayList<>();
    for (Rows.ResultRow row : rows.all()) {
      Rectangle2D square = new Rectangle2D.Double(row.number("x_m"), row.number("z_m"), side, side);
      cells.add(new Picture.Polygon(new Path2D.Double(square), row.number("e_abs")));
    }
    return cells;
  }
}
