package org.juncta.geometry;

/** Balls that enclose numbered things, such as the supports of basis functions. */
public final class Balls {
  private final double[] centres;
  private final double[] radii;

  /** Takes over the x, y, z triples and the radii. */
  public Balls(double[] centres, double[] radii) {
    this.centres = centres;
    this.radii = radii;
  }

  /** One around each of some triangles. */
  public static Balls around(TriangleMesh mesh, int[] triangles) {
    double[] centres = new double[3 * triangles.length];
    double[] radii = new double[triangles.length];
    for (int i = 0; i < triangles.length; i++) {
      Triangle triangle = mesh.triangle(triangles[i]);
      triangle.centroid().store(centres, i);
      radii[i] = triangle.radius() + mesh.bulge(triangles[i]);
    }
    return new Balls(centres, radii);
  }

  public int size() {
    return radii.length;
  }

  public Vector3 centre(int ball) {
    return Vector3.at(centres, ball);
  }

  public double radius(int ball) {
    return radii[ball];
  }

  public Cluster tree(int leafSize) {
    return Cluster.tree(centres, radii, leafSize);
  }

  public Cluster forest(int[][] groups, int leafSize) {
    return Cluster.forest(centres, radii, groups, leafSize);
  }
}
