package org.juncta.assembly;

import java.util.concurrent.atomic.AtomicBoolean;
import org.juncta.algebra.LinearOperator;
import org.juncta.algebra.Operators;
import org.juncta.api.Doubt;
import org.juncta.api.Monitor;
import org.juncta.api.physics.Scene;
import org.juncta.api.space.Spaces;
import org.juncta.geometry.Box;

/** What keeps a scene accurate far below the wavelength, and the warnings where nothing does. */
final class LowFrequency {
  /** Above this wavenumber times radius, loops and stars are near enough in size. */
  private static final double SMALL_BODY = 0.1;

  /** Below this κh, quadrature error shows on conductors. */
  private static final double LEAST_CONDUCTOR_PHASE = 0.003;

  /** Below this κh it passes 1 % in multi-trace: only the domains' own blocks are guarded. */
  private static final double LEAST_PLAIN_PHASE = 0.015;

  /** Below this κh, loops magnify the quadrature error on dual functions. */
  private static final double LEAST_ROUGH_PHASE = 0.05;

  private final AtomicBoolean warned = new AtomicBoolean();
  private final Scene scene;
  private final Spaces spaces;
  private final Monitor monitor;

  LowFrequency(Scene scene, Spaces spaces, Monitor monitor) {
    this.scene = scene;
    this.spaces = spaces;
    this.monitor = monitor;
  }

  /** The loops are those of closed boundaries. */
  LinearOperator starScaling(int power) {
    double radius =
        scene.wavenumberIn(0).abs() * Box.around(scene.skeleton().mesh()).diameter() / 2;
    LinearOperator identity = Operators.identity(spaces.unknowns());
    if (!spaces.isUncut() || radius > SMALL_BODY) {
      return identity;
    }
    double factor = Math.pow(radius / SMALL_BODY, power);
    return identity.times(factor).plus(Operators.twice(spaces.loops()).times(1 - factor));
  }

  boolean needsEveryDigit() {
    return phase() < LEAST_ROUGH_PHASE;
  }

  void warnOfOwnBlocks() {
    if (!spaces.isUncut()) {
      doubt(
          LEAST_CONDUCTOR_PHASE,
          "conductors may lose their accuracy",
          "check the energy balance or an antenna's efficiency, and compare with solver: lu");
    }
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
