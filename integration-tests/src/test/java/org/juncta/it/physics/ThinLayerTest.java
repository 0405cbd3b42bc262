package org.juncta.it.physics;

import static org.juncta.it.physics.Measures.assertAtMost;
import static org.juncta.it.physics.Measures.assertClose;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.geometry.Vector3;
import org.juncta.it.physics.Body.Face;
import org.juncta.it.physics.Mie.Layer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Coats and gaps of a hundredth of the mesh size. */
class ThinLayerTest extends SolvingTest {
  /** Has the volume of the unit sphere, which takes out most of the facets' error. */
  private static final Body SPHERE = ofUnitVolume(Body.sphere(4, 1));

  /** The edges of a sphere of radius 0.5 are 0.2 long or more. */
  private static final double THIN = 0.002;

  private static Body ofUnitVolume(Body ball) {
    double volume = 0;
    for (Face face : ball.faces()) {
      List<Vector3> at = ball.nodes();
      volume += Math.abs(at.get(face.a()).dot(at.get(face.b()).cross(at.get(face.c())))) / 6;
    }
    return scaled(ball, Math.cbrt(4 * Math.PI / 3 / volume));
  }

  private static Body scaled(Body body, double factor) {
    return body.moved(p -> p.times(factor));
  }

  /** The same surface with three triangles for each, which match no others. */
  private static Body recut(Body body) {
    List<Vector3> nodes = new ArrayList<>(body.nodes());
    List<Face> faces = new ArrayList<>();
    for (Face f : body.faces()) {
      int[] corners = {f.a(), f.b(), f.c(), f.a()};
      for (int k = 0; k < 3; k++) {
        faces.add(new Face(corners[k], corners[k + 1], nodes.size(), f.behind(), f.front()));
      }
      nodes.add(nodes.get(f.a()).plus(nodes.get(f.b())).plus(nodes.get(f.c())).times(1.0 / 3));
    }
    return new Body(nodes, faces);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aCoatMatchesMie(boolean matching) {
    Body core = scaled(matching ? SPHERE : recut(SPHERE), 0.5 - THIN);
    Solved solved =
        solve(
            caseOf(
                scaled(SPHERE, 0.5).with(core, 1, 2),
                "wavenumber: 2\nmaterials: {1: {epsilon: 100-20i}, 2: {epsilon: 2}}"));
    Layer bare = new Layer(0.5 - THIN, Complex.real(2));
    Mie mie = new Mie(2, bare, new Layer(0.5, new Complex(100, -20)));
    assertTrue(Measures.error(mie.rcs(), new Mie(2, bare).rcs()) > 0.5, "the coat matters");
    assertClose(mie.rcs(), solved.rcs(), 0.01, "RCS");
    assertClose(mie.absorption(), solved.figure(0, "absorption_m2"), 0.02, "absorption");
    assertAtMost(250, solved.iterations(), "iterations");
  }

  @Test
  void anAirGapShieldsACoreAsMieSays() {
    Body body =
        scaled(SPHERE, 0.6).with(scaled(SPHERE, 0.5), 1, 2).with(scaled(SPHERE, 0.5 - THIN), 2, 3);
    String yaml =
        "wavenumber: 0.03\nmaterials: {1: {epsilon: 300}, 2: {epsilon: 1}, 3: {epsilon: 300-30i}}";
    // The core's field is under a hundredth of the wave's, and so a small part of the residual.
    Solved solved = solve(caseOf(body, yaml));
    Layer core = new Layer(0.5 - THIN, new Complex(300, -30));
    Layer shell = new Layer(0.6, Complex.real(300));
    double exact = new Mie(0.03, core, new Layer(0.5, Complex.ONE), shell).absorption();
    double closed = new Mie(0.03, core, shell).absorption();
    assertTrue(closed > 1.5 * exact, "the gap matters");
    assertClose(exact, solved.figure(0, "absorption_m2"), 0.02, "absorption");
  }

  @Test
  void cubesWithUnlikeMeshesActAsOneBlockAcrossAGap() {
    String yaml = "wavenumber: 1.5\nmaterials: {'*': {epsilon: 3}}";
    Body second = Body.blocks(1, 4, "1").moved(p -> p.plus(new Vector3(0, 1.0025, 0)));
    Solved apart = solve(caseOf(Body.blocks(1, 3, "1").with(second, 0, 2), yaml));
    Body block = Body.blocks(1, 4, "1 1").moved(p -> new Vector3(p.x(), 1.00125 * p.y(), p.z()));
    assertClose(solve(caseOf(block, yaml)).rcs(), apart.rcs(), 0.01, "RCS");
    assertAtMost(100, apart.iterations(), "iterations");
  }
}
