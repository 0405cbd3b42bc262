package org.juncta.post.field;

import java.util.List;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.Parallel;
import org.juncta.api.assembly.PairKernels;
import org.juncta.api.assembly.SingularIntegrals;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleRule;
import org.juncta.geometry.Vector3;

/** The field that one domain's currents radiate in its medium, summed triangle by triangle. */
final class Radiation {
  /** The columns of a result: x, y, z of E and then of H. */
  static final int COMPONENTS = 6;

  static final int POINTS_AT_ONCE = 64;

  /** Quadrature serves points this many radii from a triangle's centroid, or more. */
  static final double CLEAR = 3.5;

  /** Three points serve from this many radii, if a radius is less than {@link #SMOOTH} radians. */
  private static final double DISTANT = 8;

  private static final double SMOOTH = 0.5;

  /** A wave that has fallen by the exponential of this is left out. */
  private static final double DEAD = 30;

  private static final int SOURCES_AT_ONCE = PairKernels.SAMPLES / POINTS_AT_ONCE;
  private static final int POINT_STEP = 16;
  private static final List<TriangleRule> RULES =
      IntStream.of(5, 8, 12, 16, 20).mapToObj(TriangleRule::ofDegree).toList();

  /** The services that do the arithmetic. */
  record Kernels(PairKernels pairs, DenseKernels dense, SingularIntegrals singular) {}

  private final TriangleCurrents currents;
  private final Kernels kernels;
  private final Complex wavenumber;
  private final double modulus;

  /** In E and then in H, the factors of ∫ G f and of ∫ grad G div f. */
  private final Complex[] ofCurrent;

  private final Complex[] ofCharge;

  private final int[] triangles;
  private final Vector3[] centroids;
  private final double[] radii;

  Radiation(TriangleCurrents currents, Complex wavenumber, Complex impedance, Kernels kernels) {
    this.currents = currents;
    this.wavenumber = wavenumber;
    this.kernels = kernels;
    modulus = wavenumber.abs();
    Complex ik = Complex.I.times(wavenumber);
    ofCurrent = new Complex[] {ik.times(impedance), ik.over(impedance)};
    ofCharge = new Complex[] {impedance.over(ik).negated(), ofCurrent[0].reciprocal().negated()};
    triangles = currents.triangles();
    centroids = new Vector3[triangles.length];
    radii = new double[triangles.length];
    for (int i = 0; i < triangles.length; i++) {
      centroids[i] = currents.mesh().triangle(triangles[i]).centroid();
      radii[i] = currents.mesh().triangle(triangles[i]).radius();
    }
  }

  /** The number of triangles, which the other methods number from 0. */
  int size() {
    return triangles.length;
  }

  Vector3 centroid(int index) {
    return centroids[index];
  }

  double radius(int index) {
    return radii[index];
  }

  Complex wavenumber() {
    return wavenumber;
  }

  boolean diesWithin(double distance) {
    return -wavenumber.im() * distance > DEAD;
  }

  /** Adds the field of the chosen triangles to a row of {@code fields} for each x, y, z triple. */
  void add(double[] points, int[] chosen, ComplexMatrix fields) {
    if (chosen.length > 0) {
      Parallel.forRanges(
          fields.rows(),
          POINTS_AT_ONCE,
          (from, to) -> {
            PointLanes batch = new PointLanes(points, from, to - from);
            for (int index : chosen) {
              batch.addTriangle(index);
            }
            batch.addTo(fields, from);
          });
    }
  }

  private TriangleRule ruleFor(double radius, double distance) {
    double phase = modulus * radius;
    return distance > DISTANT * radius && phase < SMOOTH
        ? TriangleRule.ofDegree(2)
        : RULES.get((int) Math.min(RULES.size() - 1, phase));
  }

  /** A few points side by side, as SIMD lanes. */
  private final class PointLanes {
    private final int count;
    private final int lanes;
    private final double[] x;
    private final double[] y;
    private final double[] z;

    /** 1 for the points that quadrature serves, and 0 for those that are too close. */
    private final double[] clear;

    private final double[] sites = new double[3 * SOURCES_AT_ONCE];
    private final double[] distances = new double[PairKernels.SAMPLES];
    private final double[] values = new double[4 * PairKernels.SAMPLES];

    /** G and the three components of its gradient, for each source. */
    private final ComplexMatrix green;

    /** For each component of the field, the factor of each column of {@link #green}. */
    private final double[][] factors = new double[COMPONENTS][8 * SOURCES_AT_ONCE];

    private final ComplexMatrix sums;

    PointLanes(double[] points, int from, int count) {
      this.count = count;
      lanes = (count + POINT_STEP - 1) / POINT_STEP * POINT_STEP;
      x = new double[lanes];
      y = new double[lanes];
      z = new double[lanes];
      clear = new double[lanes];
      for (int i = 0; i < lanes; i++) {
        Vector3 point = Vector3.at(points, from + Math.min(i, count - 1));
        x[i] = point.x();
        y[i] = point.y();
        z[i] = point.z();
      }
      green = new ComplexMatrix(lanes, 4 * SOURCES_AT_ONCE);
      sums = new ComplexMatrix(lanes, COMPONENTS);
    }

    void addTriangle(int index) {
      int triangle = triangles[index];
      Triangle shape = currents.mesh().triangle(triangle);
      measure(centroids[index], 0);
      double nearest = Double.POSITIVE_INFINITY;
      for (int i = 0; i < count; i++) {
        nearest = distances[i] < nearest ? distances[i] : nearest;
        clear[i] = distances[i] < CLEAR * radii[index] ? 0 : 1;
        if (clear[i] == 0) {
          addClose(triangle, shape, i);
        }
      }
      TriangleRule rule = ruleFor(radii[index], nearest);
      for (int first = 0; first < rule.size(); first += SOURCES_AT_ONCE) {
        int sources = Math.min(SOURCES_AT_ONCE, rule.size() - first);
        for (int s = 0; s < sources; s++) {
          int q = first + s;
          double weight = rule.weight(q) / (4 * Math.PI);
          Vector3 site = shape.at(rule.u(q), rule.v(q));
          site.store(sites, s);
          measure(site, s * lanes);
          setFactors(
              s,
              currents.source(triangle, rule.u(q), rule.v(q), weight),
              currents.charges(triangle, weight));
        }
        kernels.pairs().helmholtz(distances, sources * lanes, wavenumber, values);
        for (int s = 0; s < sources; s++) {
          setGreen(s);
        }
        combine(0, lanes, sources);
      }
    }

    private void measure(Vector3 site, int at) {
      for (int i = 0; i < lanes; i++) {
        double dx = x[i] - site.x();
        double dy = y[i] - site.y();
        double dz = z[i] - site.z();
        // The small term keeps the kernel finite for a close point, which then drops it.
        distances[at + i] = Math.sqrt(dx * dx + dy * dy + dz * dz + 1e-100);
      }
    }

    private void setGreen(int source) {
      for (int part = 0; part < 2; part++) {
        double[] plain = part(4 * source, part);
        double[] alongX = part(4 * source + 1, part);
        double[] alongY = part(4 * source + 2, part);
        double[] alongZ = part(4 * source + 3, part);
        int at = part * PairKernels.SAMPLES + source * lanes;
        Vector3 site = Vector3.at(sites, source);
        for (int i = 0; i < lanes; i++) {
          double slope = clear[i] * values[at + 2 * PairKernels.SAMPLES + i];
          plain[i] = clear[i] * values[at + i];
          alongX[i] = slope * (x[i] - site.x());
          alongY[i] = slope * (y[i] - site.y());
          alongZ[i] = slope * (z[i] - site.z());
        }
      }
    }

    private double[] part(int column, int part) {
      return part == 0 ? green.re(column) : green.im(column);
    }

    /** E = 𝒦m − η𝒯j and H = −𝒦j − 𝒯m / η, for one point source. */
    private void setFactors(int source, double[] current, Complex[] charges) {
      for (int field = 0; field < 2; field++) {
        int curled = 6 * field;
        int own = 6 - curled;
        double sign = 1 - 2 * field;
        Complex charge = ofCharge[field].times(charges[1 - field]);
        Complex factor = ofCurrent[field];
        for (int a = 0; a < 3; a++) {
          double[] row = factors[3 * field + a];
          int at = 8 * source;
          int b = (a + 1) % 3;
          int c = (a + 2) % 3;
          row[at] = factor.re() * current[own + 2 * a] - factor.im() * current[own + 2 * a + 1];
          row[at + 1] = factor.re() * current[own + 2 * a + 1] + factor.im() * current[own + 2 * a];
          row[at + 2 + 2 * a] = charge.re();
          row[at + 3 + 2 * a] = charge.im();
          for (int part = 0; part < 2; part++) {
            row[at + 2 + 2 * b + part] = sign * current[curled + 2 * c + part];
            row[at + 2 + 2 * c + part] = -sign * current[curled + 2 * b + part];
          }
        }
      }
    }

    private void combine(int from, int to, int sources) {
      for (int c = 0; c < COMPONENTS; c++) {
        kernels
            .dense()
            .addCombination(sums.re(c), sums.im(c), from, to, green, factors[c], 4 * sources);
      }
    }

    /** A current is f(y) = f(x) + (div f / 2) (y − x), if f(x) continues it off its plane. */
    private void addClose(int triangle, Triangle shape, int lane) {
      Vector3 point = new Vector3(x[lane], y[lane], z[lane]);
      double[] integrals = kernels.singular().at(point, shape, wavenumber);
      double weight = 1 / (4 * Math.PI * shape.area());
      Complex[] charges = currents.charges(triangle, weight);
      double[] current = currents.source(triangle, 0, 0, weight);
      double[] offset = new double[3];
      point.minus(shape.a()).times(0.5).store(offset, 0);
      green.set(lane, 0, new Complex(integrals[0], integrals[7]));
      for (int a = 0; a < 3; a++) {
        green.set(lane, 1 + a, new Complex(integrals[4 + a], integrals[11 + a]));
        Complex moment = new Complex(integrals[1 + a], integrals[8 + a]).times(0.5);
        for (int kind = 0; kind < 2; kind++) {
          current[6 * kind + 2 * a] += charges[kind].re() * offset[a];
          current[6 * kind + 2 * a + 1] += charges[kind].im() * offset[a];
          int column = 3 * (1 - kind) + a;
          Complex term = ofCurrent[1 - kind].times(charges[kind]).times(moment);
          sums.set(lane, column, sums.get(lane, column).plus(term));
        }
      }
      setFactors(0, current, charges);
      combine(lane, lane + 1, 1);
    }

    void addTo(ComplexMatrix fields, int from) {
      for (int c = 0; c < COMPONENTS; c++) {
        for (int i = 0; i < count; i++) {
          fields.re(c)[from + i] += sums.re(c)[i];
          fields.im(c)[from + i] += sums.im(c)[i];
        }
      }
    }
  }
}
