package org.juncta.post.field;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.geometry.Vector3;

/** Complex vectors in arrays of real numbers. */
public final class Phasors {
  private Phasors() {}

  /** From x, y and z in turn, each as a real and an imaginary part. */
  public static ComplexVector3 at(double[] parts, int at) {
    return new ComplexVector3(
        new Vector3(parts[at], parts[at + 2], parts[at + 4]),
        new Vector3(parts[at + 1], parts[at + 3], parts[at + 5]));
  }

  /** For viewers: NAME_abs with one number for each place, and NAME_re and NAME_im with three. */
  public static Map<String, float[]> arrays(
      String name, int places, IntFunction<ComplexVector3> phasor) {
    float[] abs = new float[places];
    float[] re = new float[3 * places];
    float[] im = new float[3 * places];
    for (int i = 0; i < places; i++) {
      ComplexVector3 value = phasor.apply(i);
      abs[i] = (float) Math.sqrt(value.absSquared());
      store(value.re(), re, i);
      store(value.im(), im, i);
    }
    Map<String, float[]> arrays = new LinkedHashMap<>();
    arrays.put(name + "_abs", abs);
    arrays.put(name + "_re", re);
    arrays.put(name + "_im", im);
    return arrays;
  }

  private static void store(Vector3 vector, float[] values, int index) {
    values[3 * index] = (float) vector.x();
    values[3 * index + 1] = (float) vector.y();
    values[3 * index + 2] = (float) vector.z();
  }
}
