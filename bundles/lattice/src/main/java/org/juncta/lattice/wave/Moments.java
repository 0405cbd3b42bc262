package org.juncta.lattice.wave;

import static org.juncta.api.background.Strata.MOMENTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.GaussLegendre;
import org.juncta.api.background.MeshCurrents;
import org.juncta.api.background.Strata;
import org.juncta.api.element.Element;
import org.juncta.api.element.Sample;
import org.juncta.api.element.TriangleShapes;
import org.juncta.api.space.Basis;
import org.juncta.geometry.CurvedTriangle;
import org.juncta.geometry.TriangleRule;
import org.juncta.geometry.Vector3;

/** Integrates real currents against the waves of orders. */
public final class Moments {
  /** Where each stands among the {@link Strata#MOMENTS}. */
  public static final int U = 0;

  public static final int V = 1;
  public static final int Z = 2;
  public static final int CHARGE = 3;
  public static final int EDGE = 4;

  private static final int MOST_DEGREE = 24;

  private final Basis basis;
  private final Harmonics harmonics;
  private final List<Facet> facets = new ArrayList<>();

  /**
   * The test moments of the currents that a wave reaches.
   *
   * @param values a row for each of them, and a column for each moment of each order in turn
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Products(int[] currents, ComplexMatrix values) {}

  /** {@code terms} has for each triangle the currents on it, with their shapes' weights. */
  private Moments(Basis basis, Harmonics harmonics, Map<Integer, Map<Integer, double[]>> terms) {
    this.basis = basis;
    this.harmonics = harmonics;
    terms.forEach((triangle, own) -> facets.add(new Facet(triangle, own)));
  }

  /** Each function is a current. */
  public static Moments of(Basis basis, Harmonics harmonics) {
    int each = basis.element().shapes();
    Map<Integer, Map<Integer, double[]>> terms = new TreeMap<>();
    for (int f = 0; f < basis.size(); f++) {
      for (Map.Entry<Integer, Double> term : basis.terms(f).entrySet()) {
        double[] weights =
            terms
                .computeIfAbsent(term.getKey() / each, any -> new TreeMap<>())
                .computeIfAbsent(f, any -> new double[each]);
        weights[term.getKey() % each] = term.getValue();
      }
    }
    return new Moments(basis, harmonics, terms);
  }

  /** The currents are the real and imaginary parts of j, and then those of m. */
  public static Moments of(MeshCurrents currents, Harmonics harmonics) {
    Basis basis = currents.basis();
    int each = basis.element().shapes();
    ComplexMatrix j = basis.toShapes(currents.electric());
    ComplexMatrix m = basis.toShapes(currents.magnetic());
    double[][] parts = {j.re(0), j.im(0), m.re(0), m.im(0)};
    Map<Integer, Map<Integer, double[]>> terms = new TreeMap<>();
    for (int t : basis.triangles()) {
      Map<Integer, double[]> own = new TreeMap<>();
      for (int part = harmonics.bare().isGrounded(t) ? 2 : 0; part < parts.length; part++) {
        own.put(part, Arrays.copyOfRange(parts[part], each * t, each * (t + 1)));
      }
      terms.put(t, own);
    }
    return new Moments(basis, harmonics, terms);
  }

  /** The regions that hold a current, in rising order. */
  public int[] regions() {
    return facets.stream().mapToInt(facet -> facet.region).sorted().distinct().toArray();
  }

  /**
   * With each order's conjugate γ, these are the conjugates of the trial moments. Orders that may
   * graze or be guided always get the same rule, since their moments are magnified without bound.
   */
  public Products against(List<Harmonic> chunk, Profile profile, boolean isConjugate) {
    int region = profile.region();
    List<Complex> decays =
        chunk.stream()
            .map(own -> own.decay(region))
            .map(own -> isConjugate ? own.conjugate() : own)
            .toList();
    double slowest = decays.stream().mapToDouble(Complex::re).min().orElseThrow();
    List<Facet> reached =
        facets.stream()
            .filter(own -> own.region == region)
            .filter(own -> slowest * (profile.way(own.height) - own.radius) < harmonics.exponent())
            .toList();
    int[] currents =
        reached.stream()
            .flatMapToInt(own -> Arrays.stream(own.currents))
            .sorted()
            .distinct()
            .toArray();
    boolean isLow = harmonics.isLow(chunk.get(0));
    double level = isLow ? harmonics.low() : chunk.get(chunk.size() - 1).level();
    double rate = Math.max(level, harmonics.wavenumber(region).abs());
    ComplexMatrix values = new ComplexMatrix(currents.length, MOMENTS * chunk.size());
    for (Facet facet : reached) {
      int degree = basis.extraDegree() + (isLow ? 5 : 3) + (int) (1.5 * rate * facet.radius);
      int[] rows =
          Arrays.stream(facet.currents).map(own -> Arrays.binarySearch(currents, own)).toArray();
      Samples samples = facet.samples(Math.min(MOST_DEGREE, degree));
      for (int i = 0; i < chunk.size(); i++) {
        ComplexMatrix own = values.columnRange(MOMENTS * i, MOMENTS * (i + 1));
        add(samples, rows, new Wave(chunk.get(i), decays.get(i), profile, isLow), own);
      }
    }
    return new Products(currents, values);
  }

  private record Wave(Harmonic harmonic, Complex decay, Profile profile, boolean isLow) {
    /** Adds the two parts of the sums over some points, given their values in turn. */
    void sum(List<Vector3> points, double[] values, double[] re, double[] im) {
      for (int p = 0; p < points.size(); p++) {
        double way = profile.way(points.get(p).z());
        double size = way == 0 ? 1 : Math.exp(-decay.re() * way);
        double angle = -harmonic.vector().dot(points.get(p)) - decay.im() * way;
        double a = size * Math.cos(angle);
        double b = size * Math.sin(angle);
        for (int i = 0, at = p * re.length; i != re.length; i++, at++) {
          re[i] += a * values[at];
          im[i] += b * values[at];
        }
      }
    }
  }

  /**
   * For a low order the charge's moment follows from the others by parts. That holds only roughly
   * between quadratures, and its error would be magnified.
   */
  private void add(Samples samples, int[] rows, Wave wave, ComplexMatrix moments) {
    double[] re = new double[4 * rows.length];
    double[] im = new double[re.length];
    wave.sum(samples.points, samples.values, re, im);
    Vector3 u = wave.harmonic.u();
    Complex slope = wave.decay.times(wave.profile.slope());
    for (int r = 0; r < rows.length; r++) {
      int at = 4 * r;
      Complex along =
          new Complex(u.x() * re[at] + u.y() * re[at + 1], u.x() * im[at] + u.y() * im[at + 1]);
      Complex upright = new Complex(re[at + 2], im[at + 2]);
      add(moments, rows[r], U, along);
      add(
          moments,
          rows[r],
          V,
          new Complex(u.x() * re[at + 1] - u.y() * re[at], u.x() * im[at + 1] - u.y() * im[at]));
      add(moments, rows[r], Z, upright);
      add(
          moments,
          rows[r],
          CHARGE,
          wave.isLow
              ? along.times(new Complex(0, wave.harmonic.level())).minus(upright.times(slope))
              : new Complex(re[at + 3], im[at + 3]));
    }
    for (Outlet outlet : samples.outlets) {
      double[] fluxRe = new double[rows.length];
      double[] fluxIm = new double[rows.length];
      wave.sum(outlet.points, outlet.fluxes, fluxRe, fluxIm);
      for (int r = 0; r < rows.length; r++) {
        Complex flux = new Complex(fluxRe[r], fluxIm[r]);
        add(moments, rows[r], EDGE, outlet.direction == wave.profile.slope() ? flux : Complex.ZERO);
        add(moments, rows[r], CHARGE, wave.isLow ? flux : Complex.ZERO);
      }
    }
  }

  private static void add(ComplexMatrix moments, int row, int moment, Complex term) {
    moments.re(moment)[row] += term.re();
    moments.im(moment)[row] += term.im();
  }

  /** {@code values} has x, y, z and the divergence of each current at each point in turn. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Samples(List<Vector3> points, double[] values, List<Outlet> outlets) {}

  /** An edge in the interface that ends a region in a direction, with the fluxes out through it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Outlet(int direction, List<Vector3> points, double[] fluxes) {}

  /** The currents on one triangle. */
  private final class Facet {
    final int region;
    final double height;
    final double radius;
    final int[] currents;
    private final int triangle;
    private final List<double[]> weights;
    private final Map<Integer, Samples> byDegree = new ConcurrentHashMap<>();

    Facet(int triangle, Map<Integer, double[]> terms) {
      this.triangle = triangle;
      region = harmonics.bare().region(triangle);
      height = basis.mesh().triangle(triangle).centroid().z();
      radius = basis.mesh().triangle(triangle).radius();
      currents = terms.keySet().stream().mapToInt(Integer::intValue).toArray();
      weights = List.copyOf(terms.values());
    }

    Samples samples(int degree) {
      return byDegree.computeIfAbsent(degree, this::sampled);
    }

    private Samples sampled(int degree) {
      TriangleRule rule = TriangleRule.leanOfDegree(degree);
      TriangleShapes shapes = basis.on(triangle);
      List<Vector3> points = new ArrayList<>();
      double[] values = new double[4 * currents.length * rule.size()];
      for (int q = 0; q < rule.size(); q++) {
        Sample sample = shapes.weighted(rule.u(q), rule.v(q), rule.weight(q));
        points.add(sample.point());
        for (int shape = sample.firstShape(); shape < sample.endShape(); shape++) {
          Vector3 value = sample.value(shape);
          double divergence = sample.divergence(shape);
          for (int r = 0, at = 4 * currents.length * q; r < currents.length; r++, at += 4) {
            double weight = weights.get(r)[shape - sample.firstShape()];
            values[at] += weight * value.x();
            values[at + 1] += weight * value.y();
            values[at + 2] += weight * value.z();
            values[at + 3] += weight * divergence;
          }
        }
      }
      int cut = harmonics.bare().cutEdges(triangle);
      return new Samples(
          points,
          values,
          IntStream.range(0, 3).filter(k -> (cut >> k & 1) != 0).mapToObj(this::outlet).toList());
    }

    /** Its rule depends on nothing else, so that the fluxes out of the edge's two sides cancel. */
    private Outlet outlet(int corner) {
      GaussLegendre line = new GaussLegendre(10);
      Vector3 from = CurvedTriangle.PLACES.corner(corner + 1);
      Vector3 way = CurvedTriangle.PLACES.corner(corner + 2).minus(from);
      List<Vector3> points = new ArrayList<>();
      double[] fluxes = new double[currents.length * line.size()];
      for (int q = 0; q < line.size(); q++) {
        Vector3 place = from.plus(way.times(line.point(q)));
        points.add(basis.on(triangle).point(place.x(), place.y()));
        for (int shape = 0; shape < basis.element().shapes(); shape++) {
          Element.ShapeValue value = basis.element().at(shape, place.x(), place.y());
          double flux = line.weight(q) * (value.alongU() * way.y() - value.alongV() * way.x());
          for (int r = 0; r < currents.length; r++) {
            fluxes[currents.length * q + r] += weights.get(r)[shape] * flux;
          }
        }
      }
      Strata strata = harmonics.bare().strata().orElseThrow();
      double z = points.get(0).z();
      return new Outlet(
          strata.plane(region, 1) - z < z - strata.plane(region, -1) ? 1 : -1, points, fluxes);
    }
  }
}
