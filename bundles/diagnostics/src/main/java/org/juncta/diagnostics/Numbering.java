package org.juncta.diagnostics;

import java.io.IOException;
import java.util.SortedMap;
import org.juncta.algebra.SparseMatrix;
import org.juncta.api.element.Hierarchy;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Boundary;
import org.juncta.api.space.Spaces;
import org.juncta.geometry.Edges;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;
import org.juncta.settings.table.TableWriter;

/** The tables that say what each row and column of the exported matrices stands for. */
record Numbering(Spaces spaces, Skeleton skeleton) {

  void vertices(TableWriter out) throws IOException {
    out.header("vertex,x_m,y_m,z_m");
    for (int v = 0; v < skeleton.mesh().vertexCount(); v++) {
      Vector3 at = skeleton.mesh().vertex(v);
      out.values(v, at.x(), at.y(), at.z()).end();
    }
  }

  void triangles(TableWriter out) throws IOException {
    TriangleMesh mesh = skeleton.mesh();
    out.header("triangle,a,b,c,domain_behind,domain_in_front");
    for (int t = 0; t < mesh.triangleCount(); t++) {
      out.values(t, mesh.corner(t, 0), mesh.corner(t, 1), mesh.corner(t, 2));
      out.values(skeleton.behind(t), skeleton.front(t)).end();
    }
  }

  void traces(TableWriter out) throws IOException {
    boolean hasShapes = skeleton.order() > 1;
    out.header(
        "trace,current,domain,first_vertex,second_vertex,from_triangle,to_triangle"
            + (hasShapes ? ",shape" : ""));
    for (int half = 0; half < 2; half++) {
      for (int domain = 0; domain < spaces.boundaries().size(); domain++) {
        Boundary boundary = spaces.boundaries().get(domain);
        int each = boundary.rwg().element().shapes();
        for (int f = 0; f < boundary.size(); f++) {
          int trace = half * spaces.size() + boundary.offset() + f;
          SortedMap<Integer, Double> terms = boundary.rwg().terms(f);
          boolean firstLeaves = terms.getOrDefault(terms.firstKey(), 0.0) > 0;
          int from = firstLeaves ? terms.firstKey() : terms.lastKey();
          int to = firstLeaves ? terms.lastKey() : terms.firstKey();
          out.values(trace, current(trace), domain)
              .values(edge(from, each))
              .values(from / each, to / each);
          (hasShapes ? out.values(from % each) : out).end();
        }
      }
    }
  }

  /**
   * @param tracesOfUnknowns a column for each unknown
   */
  void unknowns(SparseMatrix tracesOfUnknowns, TableWriter out) throws IOException {
    SparseMatrix marks = tracesOfUnknowns.transposed();
    Basis all = spaces.rwg();
    out.header("unknown,current,first_vertex,second_vertex,trace");
    for (int unknown = 0; unknown < marks.rows(); unknown++) {
      int trace = marks.column(marks.rowStart(unknown));
      out.values(unknown, current(trace))
          .values(edge(all.terms(trace % spaces.size()).firstKey(), all.element().shapes()))
          .values(trace)
          .end();
    }
  }

  private String current(int trace) {
    return trace < spaces.size() ? "m" : "j";
  }

  /** The ends of a shape's edge; −1 for one that lies inside its triangle. */
  private Object[] edge(int shape, int each) {
    if (Hierarchy.edge(shape % each) == Hierarchy.INSIDE) {
      return new Object[] {-1, -1};
    }
    Edges edges = skeleton.edges();
    int edge = edges.edgeOf(shape / each * 3 + Hierarchy.edge(shape % each));
    return new Object[] {edges.first(edge), edges.second(edge)};
  }
}
