package org.juncta.shell;

import java.util.List;
import java.util.Map;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.post.SurfaceCurrents;
import org.juncta.api.refine.Lattice;
import org.juncta.api.refine.Refinement;
import org.juncta.api.study.Run;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;

/** The table of surface currents: a row for each cell of each run's currents.vtu. */
final class CurrentTable {
  private static final List<String> ELECTRIC =
      List.of("jx_re", "jx_im", "jy_re", "jy_im", "jz_re", "jz_im", "j_abs");
  private static final List<String> MAGNETIC =
      List.of("mx_re", "mx_im", "my_re", "my_im", "mz_re", "mz_im", "m_abs");

  private CurrentTable() {}

  static ResultTable of(List<Run> runs, SurfaceCurrents sampler) {
    ResultTable table = new ResultTable();
    for (Run run : runs) {
      Refinement pieces = Lattice.forPictures(run.solution().scene().skeleton());
      Skeleton skeleton = pieces.fine();
      SurfaceCurrents.Centroids currents = sampler.of(run.solution(), pieces);
      for (int t = 0; t < skeleton.mesh().triangleCount(); t++) {
        Triangle triangle = skeleton.mesh().triangle(t);
        Vector3 centre = triangle.centroid();
        int outside = currents.outside(t);
        Map<String, Object> row =
            table.row(
                "frequency_hz", run.frequency(),
                "source", run.source(),
                "triangle", t,
                "x_m", centre.x(),
                "y_m", centre.y(),
                "z_m", centre.z(),
                "area_m2", triangle.area(),
                "domain_outside", outside,
                "domain_inside", skeleton.front(t) + skeleton.behind(t) - outside);
        put(row, ELECTRIC, currents.electric(t));
        put(row, MAGNETIC, currents.magnetic(t));
        row.put("converged", run.convergence().converged() ? 1 : 0);
      }
    }
    return table;
  }

  private static void put(Map<String, Object> row, List<String> columns, ComplexVector3 current) {
    Vector3 re = current.re();
    Vector3 im = current.im();
    double[] cells = {
      re.x(), im.x(), re.y(), im.y(), re.z(), im.z(), Math.sqrt(current.absSquared())
    };
    for (int i = 0; i < cells.length; i++) {
      row.put(columns.get(i), cells[i]);
    }
  }
}
