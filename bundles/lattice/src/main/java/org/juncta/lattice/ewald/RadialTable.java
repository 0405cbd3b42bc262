package org.juncta.lattice.ewald;

import java.util.function.DoubleFunction;
import org.juncta.algebra.Complex;
import org.juncta.algebra.Parallel;

/** A function of distance and its derivative, in steps so fine that straight lines join them. */
final class RadialTable {
  /** The radians of a step that leave an error of 1e-5. */
  private static final double PHASE = 0.009;

  private final double density;
  private final double end;
  private final boolean isSingular;

  /** For each node, the value and then the derivative over the distance, in two parts. */
  private final float[] nodes;

  /**
   * One that {@code isSingular} grows as 1/R, and is stored times powers of R. It is 0 past its
   * end.
   */
  private RadialTable(
      DoubleFunction<Complex[]> function, double rate, double end, boolean isSingular) {
    this.end = end;
    this.isSingular = isSingular;
    density = rate / PHASE;
    nodes = new float[4 * (2 + (int) (end * density))];
    Parallel.forRanges(
        nodes.length / 4,
        1024,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            double distance = Math.max(i, isSingular ? 1e-9 : 0.1) / density;
            Complex[] own = function.apply(distance);
            Complex value = own[0].times(isSingular ? distance : 1);
            Complex slope = own[1].times(isSingular ? distance * distance : 1 / distance / density);
            nodes[4 * i] = (float) value.re();
            nodes[4 * i + 1] = (float) value.im();
            nodes[4 * i + 2] = (float) slope.re();
            nodes[4 * i + 3] = (float) slope.im();
          }
        });
  }

  /** Of the short part. {@code fineness} multiplies the nodes. */
  static RadialTable near(Split split, double fineness) {
    return new RadialTable(split::near, fineness * rate(split), split.reach(), true);
  }

  /** Of minus the smooth part. */
  static RadialTable withoutFar(Split split, double end, double fineness) {
    DoubleFunction<Complex[]> function =
        distance -> {
          Complex[] whole = split.whole(distance);
          Complex[] near = split.near(distance);
          return new Complex[] {near[0].minus(whole[0]), near[1].minus(whole[1])};
        };
    return new RadialTable(function, fineness * rate(split), end, false);
  }

  private static double rate(Split split) {
    return Math.max(2 * split.sharpness(), split.wavenumber().abs());
  }

  /** Adds a {@link Neighbours#VALUE} at a step from the source, times a complex factor. */
  void add(double x, double y, double z, float re, float im, float[] value) {
    double distance = Math.sqrt(x * x + y * y + z * z);
    if (distance >= end) {
      return;
    }
    double place = distance * density;
    int at = 4 * (int) place;
    float share = (float) (place - (int) place);
    double inverse = isSingular ? 1 / distance : 1;
    double scale = isSingular ? inverse * inverse * inverse : density;
    float a = (float) inverse * (nodes[at] + share * (nodes[at + 4] - nodes[at]));
    float b = (float) inverse * (nodes[at + 1] + share * (nodes[at + 5] - nodes[at + 1]));
    float c = nodes[at + 2] + share * (nodes[at + 6] - nodes[at + 2]);
    float d = nodes[at + 3] + share * (nodes[at + 7] - nodes[at + 3]);
    float slopeRe = re * c - im * d;
    float slopeIm = re * d + im * c;
    value[0] += re * a - im * b;
    value[1] += re * b + im * a;
    value[2] += (float) (x * scale) * slopeRe;
    value[3] += (float) (x * scale) * slopeIm;
    value[4] += (float) (y * scale) * slopeRe;
    value[5] += (float) (y * scale) * slopeIm;
    value[6] += (float) (z * scale) * slopeRe;
    value[7] += (float) (z * scale) * slopeIm;
  }
}
