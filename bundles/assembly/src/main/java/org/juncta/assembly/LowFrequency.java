package org.juncta.assembly;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.juncta.algebra.DisjointSets;
import org.juncta.algebra.Lazy;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.api.Doubt;
import org.juncta.api.Monitor;
import org.juncta.api.assembly.LoopSplit;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Scene;
import org.juncta.api.space.Spaces;
import org.juncta.geometry.Box;
import org.juncta.geometry.TriangleMesh;

/** What keeps a scene accurate far below the wavelength, and the warnings where nothing does. */
final class LowFrequency {
  /** Above this wavenumber times radius, loops and stars are near enough in size. */
  private static final double SMALL_BODY = 0.1;

  /** Below this κh, the quadrature error of K shows where conductors keep it from cancelling. */
  private static final double LEAST_CONDUCTOR_PHASE = 0.003;

  /** Below this κh it passes 1 % in multi-trace: only the domains' own blocks are guarded. */
  private static final double LEAST_PLAIN_PHASE = 0.015;

  /** Below this κh, loops magnify the quadrature error on dual functions. */
  private static final double LEAST_ROUGH_PHASE = 0.05;

  /** Bodies within this many times the largest one's size count as one. */
  private static final double MOST_SPREAD = 1.5;

  private final Lazy<Double> size;
  private final AtomicBoolean warned = new AtomicBoolean();
  private final Scene scene;
  private final Spaces spaces;
  private final Monitor monitor;

  LowFrequency(Scene scene, Spaces spaces, Monitor monitor) {
    this.scene = scene;
    this.spaces = spaces;
    this.monitor = monitor;
    size = new Lazy<>(() -> sizeOf(scene.skeleton().mesh()));
  }

  /** The loops are those of closed boundaries. */
  LinearOperator starScaling(int power) {
    double radius = radius();
    LinearOperator identity = Operators.identity(spaces.unknowns());
    if (!spaces.isUncut() || radius > SMALL_BODY) {
      return identity;
    }
    double factor = Math.pow(radius / SMALL_BODY, power);
    return identity.times(factor).plus(Operators.twice(spaces.loops()).times(1 - factor));
  }

  private double radius() {
    return scene.wavenumberIn(0).abs() * size.get() / 2;
  }

  /** Loops weigh against stars by the bodies' own size, however far apart those are. */
  private static double sizeOf(TriangleMesh mesh) {
    DisjointSets bodies = new DisjointSets(mesh.vertexCount());
    for (int t = 0; t < mesh.triangleCount(); t++) {
      bodies.join(mesh.corner(t, 0), mesh.corner(t, 1));
      bodies.join(mesh.corner(t, 0), mesh.corner(t, 2));
    }
    Map<Integer, Box> boxes = new HashMap<>();
    for (int v = 0; v < mesh.vertexCount(); v++) {
      boxes.merge(bodies.find(v), Box.at(mesh.vertex(v)), Box::with);
    }
    double largest = boxes.values().stream().mapToDouble(Box::diameter).max().orElseThrow();
    return Math.min(Box.around(mesh).diameter(), MOST_SPREAD * largest);
  }

  Optional<LoopSplit> loopSplit() {
    if (spaces.isUncut() || (radius() > SMALL_BODY && phase() > LEAST_CONDUCTOR_PHASE)) {
      return Optional.empty();
    }
    return Optional.of(
        new LoopSplit(
            Solenoidal.projector(spaces, spaces.magnetic()),
            Solenoidal.projector(spaces, spaces.electric()),
            Math.min(1, radius() / SMALL_BODY),
            phase() > LEAST_CONDUCTOR_PHASE || !isBareMetal() || guardsAll()));
  }

  /** Whether K's static part is to cancel between a domain's loops. It acts only where m is. */
  boolean guardsLoopsOf(int domain) {
    Skeleton skeleton = scene.skeleton();
    if (skeleton.crossesWalls(domain)) {
      return false;
    }
    return spaces.isUncut()
        || (spaces.magnetic().size() > 0
            && triangles()
                .noneMatch(t -> skeleton.isInsideOneDomain(t) && skeleton.front(t) == domain));
  }

  /** Between two handles K stays, and a current that a gap drives round one magnifies its error. */
  private boolean guardsAll() {
    return IntStream.range(0, spaces.boundaries().size())
        .filter(spaces::hasField)
        .allMatch(d -> guardsLoopsOf(d) && spaces.boundaries().get(d).handles().isEmpty());
  }

  boolean isBareMetal() {
    Skeleton skeleton = scene.skeleton();
    return triangles().filter(skeleton::isInterface).allMatch(skeleton::conductsPerfectly);
  }

  private IntStream triangles() {
    return IntStream.range(0, scene.skeleton().mesh().triangleCount());
  }

  boolean needsEveryDigit() {
    return phase() < LEAST_ROUGH_PHASE;
  }

  void warnOfOwnBlocks() {
    if (!spaces.isUncut() && phase() < LEAST_CONDUCTOR_PHASE && !isBareMetal() && !guardsAll()) {
      doubt(
          LEAST_CONDUCTOR_PHASE,
          "free sheets or handles may lose their accuracy beside a dielectric or an impedance body",
          "check that the figures follow the static laws from a higher frequency, or make all bodies pec");
    }
  }

  /** For a boundary with m, whose loops do not lie whole in one of the background's regions. */
  void warnOfCutLoops() {
    doubt(
        LEAST_CONDUCTOR_PHASE,
        "a dielectric across an interface%s or on a ground may lose its accuracy"
            .formatted(scene.skeleton().cell().isPresent() ? " or a wall" : ""),
        "check that the figures follow the static laws from a higher frequency");
  }

  void warnOfOtherBlocks() {
    doubt(
        LEAST_PLAIN_PHASE,
        "this formulation may lose its accuracy",
        "use ql or classic, which keep theirs");
  }

  private double phase() {
    return scene.wavenumberIn(0).abs() * scene.skeleton().edges().meanLength();
  }

  private void doubt(double leastPhase, String consequence, String remedy) {
    if (phase() < leastPhase && !warned.getAndSet(true)) {
      long share = 100 * (long) (2 * Math.PI / leastPhase / 100);
      String cause = "the triangles are so far below the wavelength (under 1/" + share + ") that ";
      monitor.doubt(new Doubt(cause + consequence, Doubt.ALL, remedy));
    }
  }
}
