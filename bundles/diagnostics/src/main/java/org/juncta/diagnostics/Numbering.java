package org.juncta.diagnostics;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.space.Boundary;
import org.juncta.api.space.Spaces;
import org.juncta.geometry.Edges;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/** The tables that say what each row and column of the exported matrices stands for. */
final class Numbering {
  private final Spaces spaces;
  private final Skeleton skeleton;
  private final SparseMatrix fluxes;

  Numbering(Spaces spaces) {
    this.spaces = spaces;
    skeleton = spaces.skeleton();
    fluxes = spaces.rwg().fluxes();
  }

  void vertices(Writer out) throws IOException {
    out.write("vertex,x_m,y_m,z_m\n");
    for (int v = 0; v < skeleton.mesh().vertexCount(); v++) {
      Vector3 at = skeleton.mesh().vertex(v);
      row(out, v, at.x(), at.y(), at.z());
    }
  }

  void triangles(Writer out) throws IOException {
    TriangleMesh mesh = skeleton.mesh();
    out.write("triangle,a,b,c,domain_behind,domain_in_front\n");
    for (int t = 0; t < mesh.triangleCount(); t++) {
      row(
          out,
          t,
          mesh.corner(t, 0),
          mesh.corner(t, 1),
          mesh.corner(t, 2),
          skeleton.behind(t),
          skeleton.front(t));
    }
  }

  void traces(Writer out) throws IOException {
    out.write("trace,current,domain,first_vertex,second_vertex,from_triangle,to_triangle\n");
    for (int half = 0; half < 2; half++) {
      for (int domain = 0; domain < spaces.boundaries().size(); domain++) {
        Boundary boundary = spaces.boundaries().get(domain);
        for (int f = boundary.offset(); f < boundary.offset() + boundary.size(); f++) {
          int trace = half * spaces.size() + f;
          row(out, trace, current(trace), domain, edge(trace), triangle(f, 1), triangle(f, -1));
        }
      }
    }
  }

  /**
   * @param tracesOfUnknowns a column for each unknown
   */
  void unknowns(SparseMatrix tracesOfUnknowns, Writer out) throws IOException {
    SparseMatrix marks = tracesOfUnknowns.transposed();
    out.write("unknown,current,first_vertex,second_vertex,trace\n");
    for (int unknown = 0; unknown < marks.rows(); unknown++) {
      int trace = marks.column(marks.rowStart(unknown));
      row(out, unknown, current(trace), edge(trace), trace);
    }
  }

  private String current(int trace) {
    return trace < spaces.size() ? "m" : "j";
  }

  private String edge(int trace) {
    Edges edges = skeleton.edges();
    int edge = edges.edgeOf(fluxes.column(fluxes.rowStart(trace % spaces.size())));
    return edges.first(edge) + "," + edges.second(edge);
  }

  /** The one that a function's flux leaves, for the sign +1, or enters. */
  private int triangle(int function, int sign) {
    int first = fluxes.rowStart(function);
    return fluxes.column(sign * fluxes.value(first) > 0 ? first : first + 1) / 3;
  }

  private static void row(Writer out, Object... cells) throws IOException {
    out.write(Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(",", "", "\n")));
  }
}
