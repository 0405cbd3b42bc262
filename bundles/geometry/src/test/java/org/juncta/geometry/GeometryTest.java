package org.juncta.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeometryTest {
  private static final TriangleMesh TETRAHEDRON =
      new TriangleMesh(
          new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1},
          new int[] {0, 2, 1, 0, 1, 3, 1, 2, 3, 0, 3, 2});

  /** The mean of uⁱvᵏ over the triangle is 2 i! k! / (i + k + 2)!. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 12})
  void rulesAreExactUpToTheirDegree(int degree) {
    TriangleRule rule = TriangleRule.ofDegree(degree);
    for (int i = 0; i <= degree; i++) {
      for (int k = 0; i + k <= degree; k++) {
        double sum = 0;
        for (int p = 0; p < rule.size(); p++) {
          sum += rule.weight(p) * Math.pow(rule.u(p), i) * Math.pow(rule.v(p), k);
        }
        assertEquals(2 * factorial(i) * factorial(k) / factorial(i + k + 2), sum, 1e-14);
      }
    }
  }

  private static double factorial(int n) {
    return n == 0 ? 1 : n * factorial(n - 1);
  }

  @Test
  void aClosedSurfaceRunsAlongEachEdgeOnceEachWay() {
    Edges edges = new Edges(TETRAHEDRON);
    assertEquals(6, edges.count());
    for (int edge = 0; edge < 6; edge++) {
      assertArrayEquals(
          new int[] {-1, 1}, IntStream.of(edges.uses(edge)).map(edges::sign).sorted().toArray());
    }
    assertEquals((1 + Math.sqrt(2)) / 2, edges.meanLength(), 1e-15);
  }

  @Test
  void solidAnglesTellInsideFromOutside() {
    assertEquals(4 * Math.PI, solidAngle(new Vector3(0.1, 0.2, 0.3)), 1e-13);
    assertEquals(0, solidAngle(new Vector3(0.5, 0.4, 0.3)), 1e-13);
  }

  private static double solidAngle(Vector3 point) {
    return IntStream.range(0, 4).mapToDouble(t -> TETRAHEDRON.triangle(t).solidAngle(point)).sum();
  }

  @Test
  void theTreeFindsEveryBallWithinReach() {
    Random random = new Random(1);
    // Whole coordinates tie often, which is where a partition goes wrong.
    double[] centres = random.ints(3 * 300, 0, 8).asDoubleStream().toArray();
    Balls balls = new Balls(centres, random.doubles(300).toArray());
    Cluster tree = balls.tree(4);
    assertArrayEquals(
        IntStream.range(0, 300).toArray(), IntStream.of(tree.members()).sorted().toArray());
    for (int query = 0; query < 50; query++) {
      Vector3 point = Vector3.at(random.doubles(3, 0, 8).toArray(), 0);
      BitSet found = new BitSet();
      tree.visitNear(point, 0.5, found::set);
      assertTrue(found.cardinality() < 150);
      for (int ball = 0; ball < balls.size(); ball++) {
        assertTrue(
            found.get(ball) || point.distance(balls.centre(ball)) > balls.radius(ball) + 0.5);
      }
    }
  }
}
