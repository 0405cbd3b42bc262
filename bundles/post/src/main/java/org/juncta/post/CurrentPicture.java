package org.juncta.post;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.post.Solution;
import org.juncta.geometry.Vector3;

/**
 * One run's values on each triangle, for a viewer. Each triangle is turned to face its outside, so
 * that the outer surface faces the background.
 */
final class CurrentPicture {
  private final RunLabel run;
  private final Skeleton skeleton;
  private final int[] outside;
  private final Map<String, float[]> arrays = new LinkedHashMap<>();

  CurrentPicture(Solution solution, int source) {
    run = RunLabel.of(solution, source);
    skeleton = solution.scene().skeleton();
    CentroidCurrents currents = new CentroidCurrents(solution);
    outside = new int[skeleton.mesh().triangleCount()];
    Arrays.setAll(outside, currents::outside);
    add("j", currents::electric);
    add("m", currents::magnetic);
    arrays.put("extinction_residual", solution.error().shares());
  }

  private void add(String name, IntFunction<ComplexVector3> phasor) {
    float[] abs = new float[outside.length];
    float[] re = new float[3 * abs.length];
    float[] im = new float[3 * abs.length];
    for (int t = 0; t < abs.length; t++) {
      ComplexVector3 value = phasor.apply(t);
      abs[t] = (float) Math.sqrt(value.absSquared());
      store(value.re(), re, t);
      store(value.im(), im, t);
    }
    arrays.put(name + "_abs", abs);
    arrays.put(name + "_re", re);
    arrays.put(name + "_im", im);
  }

  private static void store(Vector3 vector, float[] values, int index) {
    values[3 * index] = (float) vector.x();
    values[3 * index + 1] = (float) vector.y();
    values[3 * index + 2] = (float) vector.z();
  }

  /** By name; each has one or three numbers for each triangle. */
  Map<String, float[]> arrays() {
    return arrays;
  }

  int[] corners() {
    int[] corners = skeleton.mesh().corners();
    for (int t = 0; t < outside.length; t++) {
      if (outside[t] != skeleton.front(t)) {
        corners[3 * t + 1] = skeleton.mesh().corner(t, 2);
        corners[3 * t + 2] = skeleton.mesh().corner(t, 1);
      }
    }
    return corners;
  }

  int outside(int triangle) {
    return outside[triangle];
  }

  int inside(int triangle) {
    return skeleton.front(triangle) + skeleton.behind(triangle) - outside[triangle];
  }

  void writeTo(OutputStream out) throws IOException {
    Map<String, Double> facts = new LinkedHashMap<>();
    facts.put("frequency_hz", run.frequency());
    facts.put("source", (double) run.source());
    facts.put("converged", run.converged() ? 1.0 : 0.0);
    VtuWriter file = new VtuWriter(out, facts, skeleton.mesh().coordinates(), corners());
    for (Map.Entry<String, float[]> array : arrays.entrySet()) {
      file.floats(array.getKey(), array.getValue().length / outside.length, array.getValue());
    }
    int[] inside = new int[outside.length];
    Arrays.setAll(inside, this::inside);
    file.integers("domain_outside", outside);
    file.integers("domain_inside", inside);
    file.finish();
  }
}
