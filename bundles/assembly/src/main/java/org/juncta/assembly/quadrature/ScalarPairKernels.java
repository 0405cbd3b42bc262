package org.juncta.assembly.quadrature;

import java.util.Arrays;
import org.juncta.algebra.Complex;
import org.juncta.api.assembly.PairKernels;
import org.juncta.geometry.Monomials;
import org.juncta.geometry.Vector3;
import org.osgi.service.component.annotations.Component;

/** The assembly kernels in plain Java, for a JVM without the Vector API. */
@Component
public final class ScalarPairKernels implements PairKernels {
  @Override
  public void distances(
      double[] frames, int lanes, double[] points, int from, int to, double[] distances) {
    for (int q = from; q < to; q++) {
      for (int lane = 0; lane < lanes; lane++) {
        double squared = 0;
        for (int at = lane; at < 3 * LANES; at += LANES) {
          double gap =
              frames[at]
                  + points[4 * q] * frames[at + 3 * LANES]
                  + points[4 * q + 1] * frames[at + 6 * LANES]
                  + points[4 * q + 2] * frames[at + 9 * LANES]
                  + points[4 * q + 3] * frames[at + 12 * LANES];
          squared += gap * gap;
        }
        distances[(q - from) * lanes + lane] = Math.sqrt(squared);
      }
    }
  }

  @Override
  public void helmholtz(double[] distances, int count, Complex wavenumber, double[] values) {
    for (int i = 0; i < count; i++) {
      double inverse = 1 / distances[i];
      double phase = wavenumber.re() * distances[i];
      double growth = wavenumber.im() * distances[i];
      double size = growth == 0 ? inverse : Math.exp(growth) * inverse;
      double re = size * Math.cos(phase);
      double im = -size * Math.sin(phase);
      values[i] = re;
      values[SAMPLES + i] = im;
      values[2 * SAMPLES + i] = (re * (growth - 1) + im * phase) * inverse * inverse;
      values[3 * SAMPLES + i] = (im * (growth - 1) - re * phase) * inverse * inverse;
    }
  }

  @Override
  public void localMatrices(
      double[] frames,
      double[] moments,
      int lanes,
      Complex current,
      Complex charge,
      int parts,
      double[] entries) {
    LocalMatrices local = new LocalMatrices(current, charge, parts);
    for (int lane = 0; lane < lanes; lane++) {
      local.setFromMoments(frames, moments, lane);
      local.copyToLane(entries, lane);
    }
  }

  @Override
  public void addMoments(
      double[] values, int part, int lanes, double[] weights, int from, int to, double[] moments) {
    if (from == 0) {
      Arrays.fill(moments, 9 * part * LANES, 9 * (part + 1) * LANES, 0);
    }
    for (int q = from; q < to; q++) {
      int source = part * SAMPLES + (q - from) * lanes;
      for (int moment = 0; moment < 9; moment++) {
        double weight = weights[9 * q + moment];
        int target = (9 * part + moment) * LANES;
        for (int lane = 0; lane < lanes; lane++) {
          moments[target + lane] += weight * values[source + lane];
        }
      }
    }
  }

  @Override
  public void addReactions(
      double[] values,
      double[] sources,
      int from,
      int to,
      double[] tests,
      int count,
      double[] sums) {
    for (int i = 0; i < 2 * LANE_STEP; i++) {
      int part = i / LANE_STEP;
      int lane = i % LANE_STEP;
      double ax = 0;
      double ay = 0;
      double az = 0;
      double potential = 0;
      double jx = 0;
      double jy = 0;
      double jz = 0;
      double mx = 0;
      double my = 0;
      double mz = 0;
      for (int q = from; q < to; q++) {
        double green = values[part * SAMPLES + (q - from) * LANE_STEP + lane];
        double slope = values[(part + 2) * SAMPLES + (q - from) * LANE_STEP + lane];
        int source = STRENGTHS * q;
        ax += green * sources[source];
        ay += green * sources[source + 1];
        az += green * sources[source + 2];
        potential += green * sources[source + 3];
        jx += slope * sources[source];
        jy += slope * sources[source + 1];
        jz += slope * sources[source + 2];
        mx += slope * sources[source + 4];
        my += slope * sources[source + 5];
        mz += slope * sources[source + 6];
      }
      // f·((x − y) × j) is f·(j × y) + (f × x)·j.
      for (int k = 0; k < count; k++) {
        int test = STRENGTHS * LANE_STEP * k + lane;
        int at = (6 * k + 3 * part) * LANE_STEP + lane;
        sums[at] += dot(tests, test, ax, ay, az);
        sums[at + LANE_STEP] += tests[test + 3 * LANE_STEP] * potential;
        sums[at + 2 * LANE_STEP] +=
            dot(tests, test, mx, my, mz) + dot(tests, test + 4 * LANE_STEP, jx, jy, jz);
      }
    }
  }

  @Override
  public void monomials(
      double[] u, double[] v, int from, int count, int degree, double[] monomials) {
    double[] terms = new double[Monomials.count(degree)];
    for (int i = 0; i < count; i++) {
      Monomials.evaluate(degree, u[from + i], v[from + i], terms);
      for (int term = 0; term < terms.length; term++) {
        monomials[term * POINTS + i] = terms[term];
      }
    }
  }

  @Override
  public void polynomials(double[] terms, double[] monomials, int count, double[] values) {
    Arrays.fill(values, 0, 9 * POINTS, 0);
    for (int k = 0; k < terms.length; k++) {
      for (int i = 0, to = k % 9 * POINTS, from = k / 9 * POINTS; i < count; i++) {
        values[to + i] += terms[k] * monomials[from + i];
      }
    }
  }

  @Override
  public void pointFactors(
      double[] test,
      double[] trial,
      double[] weights,
      int from,
      int count,
      double[] distances,
      double[] factors) {
    for (int i = 0; i < count; i++) {
      Vector3 apart = vector(test, 0, i).minus(vector(trial, 0, i));
      double weight = weights[from + i];
      distances[i] = apart.length();
      factors[4 * POINTS + i] = weight;
      for (int pair = 0; pair < 4; pair++) {
        Vector3 own = vector(test, 1 + pair / 2, i);
        Vector3 other = vector(trial, 1 + pair % 2, i);
        factors[pair * POINTS + i] = weight * own.dot(other);
        factors[(5 + pair) * POINTS + i] = weight * apart.dot(other.cross(own));
      }
    }
  }

  private static Vector3 vector(double[] frames, int number, int point) {
    int at = 3 * number * POINTS + point;
    return new Vector3(frames[at], frames[at + POINTS], frames[at + 2 * POINTS]);
  }

  @Override
  public void pointProducts(double[] values, double[] factors, int count, double[] products) {
    for (int run = 0; run < 18; run++) {
      int value = ((run % 9 < 5 ? 0 : 2) + run / 9) * SAMPLES;
      for (int i = 0; i < count; i++) {
        products[run * POINTS + i] = factors[run % 9 * POINTS + i] * values[value + i];
      }
    }
  }

  @Override
  public void combinePoints(double[][] products, double[] weights, int count, double[] sum) {
    for (int from = 0; from < 18 * POINTS; from += POINTS) {
      Arrays.fill(sum, from, from + count, 0);
      for (int set = 0; set < weights.length; set++) {
        for (int i = from; i < from + count; i++) {
          sum[i] += weights[set] * products[set][i];
        }
      }
    }
  }

  @Override
  public void addPointMoments(
      double[] products,
      int count,
      double[] test,
      int own,
      double[] trial,
      int other,
      double[] sums,
      int at) {
    for (int run = 0; run < 18; run++) {
      double total = 0;
      for (int i = 0; i < count; i++) {
        total += test[own * POINTS + i] * trial[other * POINTS + i] * products[run * POINTS + i];
      }
      sums[at + LANE_STEP * run] += total;
    }
  }

  private static double dot(double[] runs, int at, double x, double y, double z) {
    return runs[at] * x + runs[at + LANE_STEP] * y + runs[at + 2 * LANE_STEP] * z;
  }
}
