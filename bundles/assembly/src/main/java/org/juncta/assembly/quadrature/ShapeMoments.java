package org.juncta.assembly.quadrature;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.juncta.algebra.Complex;
import org.juncta.algebra.SparseMatrix;
import org.juncta.algebra.SparseRows;
import org.juncta.api.assembly.Form;
import org.juncta.api.element.Element;
import org.juncta.geometry.Monomials;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.Vector3;

/** From a pair's integrals against monomials to those against shapes. For one thread. */
final class ShapeMoments {
  /**
   * For each test and each trial monomial: the real parts of the nine factors' integrals, and then
   * the imaginary parts.
   */
  final double[] moments;

  final int testTerms;
  final int trialTerms;
  private final Form form;
  private final int parts;

  private final Map<Triangle, SparseMatrix> knownTests = new HashMap<>();

  private final Map<Triangle, SparseMatrix> knownTrials = new HashMap<>();

  /** The matrices between those coefficients, with their parts side by side. */
  private final double[][] between;

  private final double[] tested;

  ShapeMoments(Form form) {
    this.form = form;
    parts = 2 * form.matrices();
    testTerms = Monomials.count(form.test().element().order());
    trialTerms = Monomials.count(form.trial().element().order());
    moments = new double[18 * testTerms * trialTerms];
    between = new double[3 * testTerms][12 * trialTerms];
    tested = new double[12 * trialTerms];
  }

  /**
   * A row for each shape: the coefficients of its part along u, of that along v, and of its
   * divergence.
   */
  private static SparseMatrix coefficients(Element element, Triangle places) {
    int degree = element.order();
    return SparseRows.build(
        element.shapes(),
        3 * Monomials.count(degree),
        (shape, row) -> {
          double[][] all = {
            Monomials.fit(degree, (u, v) -> at(element, shape, places.at(u, v)).alongU()),
            Monomials.fit(degree, (u, v) -> at(element, shape, places.at(u, v)).alongV()),
            Monomials.fit(degree, (u, v) -> at(element, shape, places.at(u, v)).divergence())
          };
          for (int i = 0; i < 3 * all[0].length; i++) {
            row.add(i, all[i / all[0].length][i % all[0].length]);
          }
          row.dropBelow(1e-11);
        });
  }

  private static Element.ShapeValue at(Element element, int shape, Vector3 place) {
    return element.at(shape, place.x(), place.y());
  }

  /**
   * For each test and each trial shape, the parts of the form's entries. The monomials count from
   * the first of three places towards the other two.
   */
  double[] entries(Triangle testPlaces, Triangle trialPlaces) {
    SparseMatrix tests =
        knownTests.computeIfAbsent(testPlaces, at -> coefficients(form.test().element(), at));
    SparseMatrix trials =
        knownTrials.computeIfAbsent(trialPlaces, at -> coefficients(form.trial().element(), at));
    for (int a = 0; a < testTerms; a++) {
      for (int b = 0; b < trialTerms; b++) {
        arrange(a, b);
      }
    }
    double[] entries = new double[parts * tests.rows() * trials.rows()];
    for (int i = 0; i < tests.rows(); i++) {
      Arrays.fill(tested, 0);
      for (int k = tests.rowStart(i); k < tests.rowEnd(i); k++) {
        addTimes(tests.value(k), between[tests.column(k)], tested);
      }
      for (int j = 0; j < trials.rows(); j++) {
        sum(trials, j, entries, parts * (i * trials.rows() + j));
      }
    }
    return entries;
  }

  private void arrange(int a, int b) {
    int at = 18 * (a * trialTerms + b);
    for (int pair = 0; pair < 4; pair++) {
      double[] row = between[pair / 2 * testTerms + a];
      int to = 4 * (pair % 2 * trialTerms + b);
      store(form.current(), at + pair, row, to);
      row[to + 2] = moments[at + 5 + pair] / 4;
      row[to + 3] = moments[at + 14 + pair] / 4;
    }
    store(form.charge(), at + 4, between[2 * testTerms + a], 4 * (2 * trialTerms + b));
  }

  /** The weights sum to 1, and the two triangles of places have an area of ½ each. */
  private void store(Complex factor, int moment, double[] row, int to) {
    row[to] = (factor.re() * moments[moment] - factor.im() * moments[moment + 9]) / 4;
    row[to + 1] = (factor.re() * moments[moment + 9] + factor.im() * moments[moment]) / 4;
  }

  private static void addTimes(double factor, double[] row, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += factor * row[i];
    }
  }

  private void sum(SparseMatrix trials, int shape, double[] entries, int to) {
    double re = 0;
    double im = 0;
    double curlRe = 0;
    double curlIm = 0;
    for (int k = trials.rowStart(shape); k < trials.rowEnd(shape); k++) {
      int at = 4 * trials.column(k);
      double weight = trials.value(k);
      re += weight * tested[at];
      im += weight * tested[at + 1];
      curlRe += weight * tested[at + 2];
      curlIm += weight * tested[at + 3];
    }
    entries[to] = re;
    entries[to + 1] = im;
    if (parts == 4) {
      entries[to + 2] = curlRe;
      entries[to + 3] = curlIm;
    }
  }
}
