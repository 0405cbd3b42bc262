package org.juncta.post.field;

import java.util.List;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.Parallel;
import org.juncta.api.assembly.PairKernels;
import org.juncta.api.assembly.SingularIntegrals;
import org.juncta.api.background.MeshCurrents;
import org.juncta.api.element.Sample;
import org.juncta.api.element.TriangleShapes;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.geometry.Balls;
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

  /** Currents without a closed form take finer rules down to this many radii. */
  private static final double BESIDE = 1.6;

  private static final List<Vector3> AXES =
      List.of(new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1));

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

  private final MeshCurrents currents;
  private final Kernels kernels;
  private final Complex wavenumber;
  private final double modulus;

  /** In E and then in H, the factors of ∫ G f and of ∫ grad G div f. */
  private final Complex[] ofCurrent;

  private final Complex[] ofCharge;

  private final int[] triangles;
  private final Balls balls;

  Radiation(MeshCurrents currents, Complex wavenumber, Complex impedance, Kernels kernels) {

    this.currents = currents;
    this.wavenumber = wavenumber;
    this.kernels = kernels;
    modulus = wavenumber.abs();
    Complex ik = Complex.I.times(wavenumber);
    ofCurrent = new Complex[] {ik.times(impedance), ik.over(impedance)};
    ofCharge = new Complex[] {impedance.over(ik).negated(), ofCurrent[0].reciprocal().negated()};
    triangles = currents.basis().triangles();
    balls = Balls.around(currents.basis().mesh(), triangles);
  }

  /** The number of triangles, which the other methods number from 0. */
  int size() {
    return triangles.length;
  }

  Vector3 centroid(int index) {
    return balls.centre(index);
  }

  double radius(int index) {
    return balls.radius(index);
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
    if (!currents.basis().isFlatAndLinear()) {
      int forDistance = distance < CLEAR * radius ? 10 : distance < DISTANT * radius ? 4 : 2;
      int order = currents.basis().element().order();
      return TriangleRule.leanOfDegree(
          (int)
              Math.min(
                  24,
                  Math.max(currents.basis().extraDegree() + 1, forDistance + order)
                      + 2 * Math.min(phase, 6)));
    }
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
      TriangleShapes shapes = currents.basis().on(triangles[index]);
      double radius = radius(index);
      boolean isPlain = currents.basis().isFlatAndLinear();
      CloseField close = null;
      measure(centroid(index), 0);
      double nearest = Double.POSITIVE_INFINITY;
      for (int i = 0; i < count; i++) {
        nearest = distances[i] < nearest ? distances[i] : nearest;
        clear[i] = distances[i] < (isPlain ? CLEAR : BESIDE) * radius ? 0 : 1;
        if (clear[i] == 0 && isPlain) {
          addClose(currents.basis().mesh().triangle(triangles[index]), shapes, i);
        } else if (clear[i] == 0) {
          close =
              close == null
                  ? new CloseField(currents, triangles[index], wavenumber, kernels.pairs())
                  : close;
          addIntegrals(close.at(new Vector3(x[i], y[i], z[i])), i);
        }
      }
      TriangleRule rule = ruleFor(radius, nearest);
      for (int first = 0; first < rule.size(); first += SOURCES_AT_ONCE) {
        int sources = Math.min(SOURCES_AT_ONCE, rule.size() - first);
        for (int s = 0; s < sources; s++) {
          int q = first + s;
          Sample sample = shapes.weighted(rule.u(q), rule.v(q), rule.weight(q) / (4 * Math.PI));
          Vector3 site = sample.point();
          site.store(sites, s);
          measure(site, s * lanes);
          setFactors(s, currents.magnetic(sample), currents.electric(sample), sample);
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
    private void setFactors(int source, ComplexVector3 m, ComplexVector3 j, Sample charges) {
      Complex[] divergences = {
        currents.electricDivergence(charges), currents.magneticDivergence(charges)
      };
      for (int field = 0; field < 2; field++) {
        ComplexVector3 own = (field == 0 ? j : m).times(ofCurrent[field]);
        Complex charge = ofCharge[field].times(divergences[field]);
        ComplexVector3 curled = field == 0 ? m : ComplexVector3.ZERO.minus(j);
        setPart(3 * field, 8 * source, own.re(), charge.re(), curled.re());
        setPart(3 * field, 8 * source + 1, own.im(), charge.im(), curled.im());
      }
    }

    /** The real or imaginary factors of the field G f + q grad G + grad G × c. */
    private void setPart(int component, int at, Vector3 f, double q, Vector3 c) {
      setRow(factors[component], at, f.x(), q, c.z(), -c.y());
      setRow(factors[component + 1], at, f.y(), -c.z(), q, c.x());
      setRow(factors[component + 2], at, f.z(), c.y(), -c.x(), q);
    }

    private static void setRow(double[] row, int at, double ofG, double x, double y, double z) {
      row[at] = ofG;
      row[at + 2] = x;
      row[at + 4] = y;
      row[at + 6] = z;
    }

    private void combine(int from, int to, int sources) {
      for (int c = 0; c < COMPONENTS; c++) {
        kernels
            .dense()
            .addCombination(sums.re(c), sums.im(c), from, to, green, factors[c], 4 * sources);
      }
    }

    /** A current is f(y) = f(x) + (div f / 2) (y − x), if f(x) continues it off its plane. */
    private void addClose(Triangle triangle, TriangleShapes shapes, int lane) {
      Vector3 point = new Vector3(x[lane], y[lane], z[lane]);
      double[] integrals = kernels.singular().at(point, triangle, wavenumber);
      Sample corner = shapes.weighted(0, 0, 1 / (4 * Math.PI * triangle.area()));
      Complex[] slopes = {
        currents.electricDivergence(corner).times(0.5),
        currents.magneticDivergence(corner).times(0.5)
      };
      green.set(lane, 0, new Complex(integrals[0], integrals[7]));
      for (int a = 0; a < 3; a++) {
        green.set(lane, 1 + a, new Complex(integrals[4 + a], integrals[11 + a]));
        Complex moment = new Complex(integrals[1 + a], integrals[8 + a]);
        for (int field = 0; field < 2; field++) {
          Complex term = ofCurrent[field].times(slopes[field]).times(moment);
          sums.set(lane, 3 * field + a, sums.get(lane, 3 * field + a).plus(term));
        }
      }
      ComplexVector3 offset = ComplexVector3.real(point.minus(triangle.a()));
      setFactors(
          0,
          currents.magnetic(corner).plus(offset.times(slopes[1])),
          currents.electric(corner).plus(offset.times(slopes[0])),
          corner);
      combine(lane, lane + 1, 1);
    }

    private void addIntegrals(List<CloseField.Potentials> ofCurrents, int lane) {
      for (int field = 0; field < 2; field++) {
        CloseField.Potentials own = ofCurrents.get(1 - field);
        ComplexVector3 curl = ofCurrents.get(field).curl().times(Complex.real(field == 0 ? 1 : -1));
        ComplexVector3 sum =
            own.vector()
                .times(ofCurrent[field])
                .plus(own.gradient().times(ofCharge[field]))
                .plus(curl);
        for (int a = 0; a < 3; a++) {
          sums.set(lane, 3 * field + a, sums.get(lane, 3 * field + a).plus(sum.dot(AXES.get(a))));
        }
      }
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
