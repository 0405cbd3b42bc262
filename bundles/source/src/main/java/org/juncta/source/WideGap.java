package org.juncta.source;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.IntList;
import org.juncta.api.element.Element;
import org.juncta.api.feed.Feed;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Field;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.VoltageGap;
import org.juncta.api.space.Basis;
import org.juncta.api.space.Spaces;
import org.juncta.geometry.CurvedTriangle;
import org.juncta.geometry.Edges;
import org.juncta.geometry.Polygons;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.TriangleRule;
import org.juncta.geometry.Vector3;

/**
 * A voltage that falls evenly across a band of a conductor. The band is centred on a cut, and moved
 * or narrowed where the conductor ends or spreads out within it.
 */
final class WideGap implements Feed, IncidentField {
  /**
   * The band keeps off faces whose normal is nearer to the direction than this cosine, such as a
   * ground.
   */
  private static final double ACROSS = 0.9;

  private final Complex voltage;
  private final Skeleton skeleton;
  private final List<VoltageGap.Crossing> cut;
  private final Vector3 origin;
  private final Vector3 direction;
  private final double width;

  /** Where the band starts and ends, along the direction from the cut. */
  private final double from;

  private final double to;
  private final int[] triangles;

  WideGap(
      Complex voltage,
      Skeleton skeleton,
      List<VoltageGap.Crossing> cut,
      Vector3 direction,
      double width) {
    this.voltage = voltage;
    this.skeleton = skeleton;
    this.cut = cut;
    this.direction = direction;
    this.width = width;
    int use = cut.get(0).use();
    origin = skeleton.mesh().vertex(skeleton.mesh().corner(use / 3, use + 1));
    DoubleSummaryStatistics room =
        Arrays.stream(within(-width, width))
            .boxed()
            .flatMapToDouble(t -> Arrays.stream(heights(t)))
            .summaryStatistics();
    double centred = Math.max(room.getMin(), Math.min(-width / 2, room.getMax() - width));
    double[][] bands = {
      {centred, Math.min(room.getMax(), centred + width)},
      {0, Math.min(room.getMax(), width)},
      {Math.max(room.getMin(), -width), 0}
    };
    double[] band =
        Arrays.stream(bands)
            .filter(
                ends ->
                    ends[1] > ends[0]
                        && Arrays.stream(within(ends[0], ends[1])).noneMatch(this::passesTheCut))
            .findFirst()
            .orElse(new double[2]);
    from = band[0];
    to = band[1];
    triangles = to > from ? within(from, to) : new int[0];
  }

  /**
   * Whether a triangle meets the cut's plane beside the cut, as a ground in the plane of a feed
   * does.
   */
  private boolean passesTheCut(int triangle) {
    double slack =
        1e-2
            * skeleton.mesh().triangle(triangle).area()
            / skeleton.mesh().triangle(triangle).longestEdge();
    double[] heights = heights(triangle);
    return overlaps(slack, -slack, heights)
        || IntStream.range(0, 3)
            .filter(k -> Math.abs(heights[(k + 1) % 3]) + Math.abs(heights[(k + 2) % 3]) < slack)
            .anyMatch(
                k ->
                    cut.stream()
                        .noneMatch(
                            crossing ->
                                skeleton.edges().edgeOf(crossing.use())
                                    == skeleton.edges().edgeOf(3 * triangle + k)));
  }

  /** The mean extent along the direction of the triangles on one bank of a cut. */
  static double widthOfBank(TriangleMesh mesh, List<VoltageGap.Crossing> cut, Vector3 direction) {
    return cut.stream()
        .mapToDouble(
            crossing -> {
              Triangle triangle = mesh.triangle(crossing.use() / 3);
              return Math.abs(
                  triangle
                      .corner(crossing.use())
                      .minus(triangle.corner(crossing.use() + 1))
                      .dot(direction));
            })
        .average()
        .orElseThrow();
  }

  /** The conducting triangles that are joined to the cut between two heights. */
  private int[] within(double low, double high) {
    Edges edges = skeleton.edges();
    double slack = 1e-6 * width;
    IntList open = new IntList();
    cut.forEach(crossing -> open.add(edges.edgeOf(crossing.use())));
    BitSet found = new BitSet();
    for (int i = 0; i < open.size(); i++) {
      for (int use : edges.uses(open.get(i))) {
        int t = use / 3;
        double[] heights = heights(t);
        boolean isAlong = Math.abs(skeleton.mesh().triangle(t).normal().dot(direction)) < ACROSS;
        if (!found.get(t)
            && skeleton.conducts(t)
            && skeleton.wetSides(t) > 0
            && isAlong
            && overlaps(low + slack, high - slack, heights)) {
          found.set(t);
          IntStream.range(0, 3)
              .filter(
                  k ->
                      overlaps(
                          low + slack, high - slack, heights[(k + 1) % 3], heights[(k + 2) % 3]))
              .forEach(k -> open.add(edges.edgeOf(3 * t + k)));
        }
      }
    }
    return found.stream().toArray();
  }

  private static boolean overlaps(double low, double high, double... heights) {
    return Arrays.stream(heights).anyMatch(height -> height > low)
        && Arrays.stream(heights).anyMatch(height -> height < high);
  }

  private double[] heights(int triangle) {
    Triangle corners = skeleton.mesh().triangle(triangle);
    return IntStream.range(0, 3)
        .mapToDouble(k -> corners.corner(k).minus(origin).dot(direction))
        .toArray();
  }

  /** Those that the band lies on. */
  IntStream triangles() {
    return Arrays.stream(triangles);
  }

  /** The band's own width, which the conductor may have lessened. */
  double span() {
    return to - from;
  }

  /** Whether the conductor runs along the direction at the cut, so that there is a band. */
  boolean hasRoom() {
    return triangles.length > 0;
  }

  @Override
  public Complex voltage() {
    return voltage;
  }

  /** The mean over the band of the current across it. */
  @Override
  public ComplexMatrix fluxes(Spaces spaces) {
    Basis basis = spaces.rwg();
    ComplexMatrix products =
        new ComplexMatrix(basis.element().shapes() * basis.mesh().triangleCount(), 1);
    for (int t : triangles) {
      double[] heights = heights(t);
      Vector3 slope = new Vector3(heights[1] - heights[0], heights[2] - heights[0], 0);
      Triangle whole = CurvedTriangle.PLACES;
      List<Vector3> band =
          clipped(
              clipped(List.of(whole.a(), whole.b(), whole.c()), slope, from - heights[0], 1),
              slope,
              to - heights[0],
              -1);
      for (int i = 2; i < band.size(); i++) {
        add(
            basis.element(),
            new Triangle(band.get(0), band.get(i - 1), band.get(i)),
            slope.times(1 / (to - from)),
            products.re(0),
            t);
      }
    }
    return basis.fromShapes(products);
  }

  private static List<Vector3> clipped(
      List<Vector3> places, Vector3 slope, double level, int sign) {
    return Polygons.clipped(
        places, places.stream().mapToDouble(place -> place.dot(slope) - level).toArray(), sign);
  }

  /** ∫ f·grad ψ needs no geometry where ψ is linear in u and v. */
  private static void add(
      Element element, Triangle places, Vector3 slope, double[] products, int triangle) {
    TriangleRule rule = TriangleRule.ofDegree(element.order());
    for (int q = 0; q < rule.size(); q++) {
      Vector3 place = places.at(rule.u(q), rule.v(q));
      for (int shape = 0; shape < element.shapes(); shape++) {
        Element.ShapeValue value = element.at(shape, place.x(), place.y());
        products[triangle * element.shapes() + shape] +=
            rule.weight(q)
                * places.area()
                * (value.alongU() * slope.x() + value.alongV() * slope.y());
      }
    }
  }

  @Override
  public BitSet vertices(TriangleMesh mesh) {
    BitSet vertices = new BitSet();
    for (int t : triangles) {
      IntStream.range(0, 3).forEach(k -> vertices.set(mesh.corner(t, k)));
    }
    return vertices;
  }

  @Override
  public Vector3 centre(TriangleMesh mesh) {
    return new VoltageGap(voltage, cut).centre(mesh).plus(direction.times((from + to) / 2));
  }

  @Override
  public int[] place() {
    IntStream uses =
        cut.stream().flatMapToInt(crossing -> IntStream.of(crossing.use(), crossing.sign()));
    return IntStream.concat(uses, IntStream.of(Float.floatToIntBits((float) width))).toArray();
  }

  @Override
  public List<Feed> feeds() {
    return List.of(this);
  }

  @Override
  public boolean liesIn(int domain) {
    return false;
  }

  @Override
  public Field at(int domain, Vector3 point) {
    return Field.ZERO;
  }
}
