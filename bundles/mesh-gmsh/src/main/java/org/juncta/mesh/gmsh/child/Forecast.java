package org.juncta.mesh.gmsh.child;

/**
 * Estimates how many triangles a model will get, from trial meshes with all sizes scaled up. This
 * sees every source of a size: options, points, fields, curvature and transfinite counts.
 *
 * <p>At a scale s the count is near a/s² + b/s + c, so from trial to trial it grows by a power of
 * 1/s that can only rise, towards 2. Going on at the latest power therefore errs on the low side.
 */
record Forecast(Gmsh gmsh, double most) {
  private static final double COARSEST_SCALE = 0x1p36;

  /** Fewer triangles say little of the power. */
  private static final double TELLING = 1500;

  /** A trial this large, at nearly the full power, is the last. */
  private static final double COSTLY = 10_000;

  private static final double NEARLY_FULL_POWER = 1.8;

  /** Stops at the first estimate past {@code most}. It leaves a mesh that is of no use. */
  static double triangles(Gmsh gmsh, double most) {
    gmsh.tolerateErrors();
    gmsh.set("Mesh.LcIntegrationPrecision", 1e-4);
    gmsh.set("Mesh.Smoothing", 0);
    Forecast forecast = new Forecast(gmsh, most);
    double factor = gmsh.get("Mesh.MeshSizeFactor");
    double flexible = gmsh.get("Mesh.FlexibleTransfinite");
    // Transfinite counts can be scaled only with the script's own factor, which must not raise
    // them.
    gmsh.set("Mesh.FlexibleTransfinite", 1);
    double estimate = forecast.at(Math.max(1, factor));
    if (estimate > most || factor >= 1) {
      return estimate;
    }
    gmsh.set("Mesh.FlexibleTransfinite", flexible);
    return forecast.at(factor);
  }

  private double at(double factor) {
    double estimate = 0;
    double count = 0;
    double step = 4;
    for (double scale = COARSEST_SCALE; scale >= 2 && estimate <= most; scale /= step) {
      gmsh.set("Mesh.MeshSizeFactor", factor * scale);
      gmsh.meshSurfaces();
      double before = count;
      count = gmsh.triangleCount();
      double power = before == 0 ? 0 : Math.min(2, Math.log(count / before) / Math.log(step));
      if (count >= TELLING) {
        estimate = count * Math.pow(scale, power);
      }
      if (count >= COSTLY && power > NEARLY_FULL_POWER) {
        break;
      }
      step = power > 0.5 ? 2 : 4;
    }
    return estimate;
  }
}
