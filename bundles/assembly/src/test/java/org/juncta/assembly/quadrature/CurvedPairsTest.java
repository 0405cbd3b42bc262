package org.juncta.assembly.quadrature;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.SparseBuilder;
import org.juncta.api.assembly.Form;
import org.juncta.api.assembly.Integrator;
import org.juncta.api.element.Element;
import org.juncta.api.element.Hierarchy;
import org.juncta.api.space.Basis;
import org.juncta.geometry.Monomials;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;
import org.juncta.testing.Chart;
import org.juncta.testing.Matrices;
import org.juncta.testing.ReferenceIntegrator;
import org.juncta.testing.Shapes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pairs of curved triangles at each order, against the reference integrator. */
class CurvedPairsTest {
  private static final double[] FLAT = {
    0, 0, 0, 1, 0, 0, 0.4, 0.8, 0, 0.5, -0.8, 0.1, -0.9, 0.2, 0.3, -0.3, -0.8, 0.2, 0.2, -0.1, 0.6,
    1.1, 0.4, 0.7, 0.1, 0.7, 0.6, 3, 0, 1, 3.5, 0.9, 1, 4, 0, 1.4, 0.2, -0.1, 0.06, 1.1, 0.4, 0.06,
    0.1, 0.7, 0.06
  };

  /**
   * The second triangle is the first, or shares an edge or a corner, or is near, far or very close.
   */
  @ParameterizedTest
  @CsvSource({
    "2, 0, 1, 2",
    "3, 0, 1, 2",
    "1, 3, 1, 0",
    "2, 1, 0, 3",
    "3, 0, 3, 1",
    "2, 4, 5, 0",
    "3, 5, 0, 4",
    "3, 6, 7, 8",
    "2, 9, 10, 11",
    "3, 9, 10, 11",
    "3, 12, 13, 14"
  })
  void aPairGivesWhatTheReferenceGives(int order, int a, int b, int c) {
    boolean isSelf = b == 1 && c == 2;
    int[] corners = isSelf ? new int[] {0, 1, 2} : new int[] {0, 1, 2, a, b, c};
    TriangleMesh flat = new TriangleMesh(FLAT, corners);
    int other = flat.triangleCount() - 1;
    Element element = Hierarchy.element(order);
    Random random = new Random(order);
    double[][] weights = new double[4][];
    SparseBuilder functions = new SparseBuilder(4, element.shapes() * flat.triangleCount());
    for (int f = 0; f < 4; f++) {
      weights[f] = random.doubles(element.shapes(), -1, 1).toArray();
      for (int shape = 0; shape < element.shapes(); shape++) {
        functions.add(f, f / 2 * other * element.shapes() + shape, weights[f][shape]);
      }
    }
    Basis basis = new Basis(bent(flat), element, functions.build());
    Form form = Form.maxwell(basis, basis, new Complex(1.5, -0.4));
    ComplexMatrix expected =
        ComplexMatrix.sideBySide(
            new ReferenceIntegrator(18, form)
                .between(
                    chart(flat.triangle(0)), shapes(element, weights[0], weights[1]),
                    chart(flat.triangle(other)), shapes(element, weights[2], weights[3])));
    // The accuracy is relative to the matrix's norm, which the triangles' own terms make.
    double scale =
        ComplexMatrix.sideBySide(
                Matrices.dense(
                    FastPathsTest.INTEGRATORS.get(0).entries(form),
                    new int[] {0, 1},
                    new int[] {0, 1}))
            .norm();
    for (Integrator integrator : FastPathsTest.INTEGRATORS) {
      for (double accuracy : new double[] {1e-3, 1e-4}) {
        ComplexMatrix found =
            ComplexMatrix.sideBySide(
                Matrices.dense(
                    integrator.entries(form, accuracy), new int[] {0, 1}, new int[] {2, 3}));
        assertEquals(0, found.minus(expected).norm() / scale, accuracy);
      }
    }
  }

  private static Vector3 bent(Vector3 p) {
    return new Vector3(p.x(), p.y(), p.z() + 0.2 * p.x() * p.x() - 0.15 * p.x() * p.y());
  }

  private static TriangleMesh bent(TriangleMesh flat) {
    double[] coordinates = new double[FLAT.length];
    IntStream.range(0, flat.vertexCount()).forEach(i -> bent(flat.vertex(i)).store(coordinates, i));
    TriangleMesh chords = new TriangleMesh(coordinates, flat.corners());
    double[] offsets = new double[18 * flat.triangleCount()];
    for (int i = 0; i < offsets.length / 3; i++) {
      Vector3 node = Monomials.nodes(2)[i % 6];
      bent(flat.triangle(i / 6).at(node.x(), node.y()))
          .minus(chords.triangle(i / 6).at(node.x(), node.y()))
          .store(offsets, i);
    }
    return new TriangleMesh(coordinates, flat.corners(), 2, offsets);
  }

  /** Central differences are exact for a quadratic. */
  private static Chart chart(Triangle flat) {
    return (u, v) ->
        new Chart.Point(
            u,
            v,
            bent(flat.at(u, v)),
            bent(flat.at(u + 0.5, v)).minus(bent(flat.at(u - 0.5, v))),
            bent(flat.at(u, v + 0.5)).minus(bent(flat.at(u, v - 0.5))));
  }

  private static Shapes shapes(Element element, double[]... functions) {
    return p -> {
      List<Shapes.Value> values = new ArrayList<>();
      for (double[] weights : functions) {
        double alongU = 0;
        double alongV = 0;
        double divergence = 0;
        for (int shape = 0; shape < weights.length; shape++) {
          Element.ShapeValue value = element.at(shape, p.u(), p.v());
          alongU += weights[shape] * value.alongU();
          alongV += weights[shape] * value.alongV();
          divergence += weights[shape] * value.divergence();
        }
        values.add(Shapes.Value.mapped(p, alongU, alongV, divergence));
      }
      return values;
    };
  }
}
