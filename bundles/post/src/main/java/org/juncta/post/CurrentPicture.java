package org.juncta.post;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Vacuum;
import org.juncta.api.post.Solution;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/**
 * One run's surface currents at the centroids, in SI units. Each triangle is turned to face the
 * lower-numbered of its domains, so that the outer surface faces the background.
 */
final class CurrentPicture {
  private final RunLabel run;
  private final Skeleton skeleton;
  private final Phasors electric;
  private final Phasors magnetic;

  CurrentPicture(Solution solution, int source) {
    run = RunLabel.of(solution, source);
    skeleton = solution.scene().skeleton();
    TriangleMesh mesh = skeleton.mesh();
    electric = new Phasors(mesh.triangleCount());
    magnetic = new Phasors(mesh.triangleCount());
    for (int domain = 0; domain < skeleton.domains().size(); domain++) {
      TriangleCurrents currents = TriangleCurrents.of(solution, domain);
      for (int t : currents.triangles()) {
        if (domain == outside(t)) {
          // The domain's own normal points the other way.
          double[] value = currents.source(t, 1.0 / 3, 1.0 / 3, -1 / mesh.triangle(t).area());
          electric.set(t, TriangleCurrents.electric(value), 1 / Vacuum.IMPEDANCE);
          magnetic.set(t, TriangleCurrents.magnetic(value), 1);
        }
      }
    }
  }

  void writeTo(OutputStream out) throws IOException {
    int[] corners = skeleton.mesh().corners();
    int[] outside = new int[corners.length / 3];
    int[] inside = new int[outside.length];
    for (int t = 0; t < outside.length; t++) {
      outside[t] = outside(t);
      inside[t] = Math.max(skeleton.front(t), skeleton.behind(t));
      if (outside[t] != skeleton.front(t)) {
        corners[3 * t + 1] = skeleton.mesh().corner(t, 2);
        corners[3 * t + 2] = skeleton.mesh().corner(t, 1);
      }
    }
    Map<String, Double> facts = new LinkedHashMap<>();
    facts.put("frequency_hz", run.frequency());
    facts.put("source", (double) run.source());
    facts.put("converged", run.converged() ? 1.0 : 0.0);
    VtuWriter file = new VtuWriter(out, facts, skeleton.mesh().coordinates(), corners);
    electric.write("j", file);
    magnetic.write("m", file);
    file.integers("domain_outside", outside);
    file.integers("domain_inside", inside);
    file.finish();
  }

  private int outside(int triangle) {
    return Math.min(skeleton.front(triangle), skeleton.behind(triangle));
  }

  private static final class Phasors {
    private final float[] re;
    private final float[] im;
    private final float[] abs;

    Phasors(int count) {
      re = new float[3 * count];
      im = new float[3 * count];
      abs = new float[count];
    }

    void set(int index, ComplexVector3 value, double scale) {
      store(value.re().times(scale), re, index);
      store(value.im().times(scale), im, index);
      abs[index] = (float) (scale * Math.sqrt(value.absSquared()));
    }

    void write(String name, VtuWriter file) throws IOException {
      file.floats(name + "_abs", 1, abs);
      file.floats(name + "_re", 3, re);
      file.floats(name + "_im", 3, im);
    }

    private static void store(Vector3 vector, float[] values, int index) {
      values[3 * index] = (float) vector.x();
      values[3 * index + 1] = (float) vector.y();
      values[3 * index + 2] = (float) vector.z();
    }
  }
}
