package org.juncta.layers.field;

import java.util.Arrays;
import org.juncta.algebra.Parallel;
import org.juncta.api.background.MeshCurrents;
import org.juncta.api.element.Sample;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Field;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.post.Solution;
import org.juncta.geometry.TriangleRule;
import org.juncta.geometry.Vector3;
import org.juncta.layers.stack.Stack;

/** What bodies absorb and scatter of a wave, from the work that it does on their currents. */
public final class WaveWork {
  private WaveWork() {}

  /**
   * In V². The work also holds what lossy layers would absorb in the bodies' place, which is the
   * wave's own flux into them.
   */
  public static double on(Solution solution, Stack stack, IncidentField dressed) {
    Skeleton skeleton = solution.scene().skeleton();
    boolean isDamped =
        Arrays.stream(new TriangleLayers(skeleton, stack).occupied())
            .anyMatch(layer -> !stack.medium(layer).isLossless());
    MeshCurrents currents = MeshCurrents.of(solution, 0);
    TriangleRule rule = TriangleRule.leanOfDegree(5 + currents.basis().extraDegree());
    int[] triangles = currents.basis().triangles();
    return Parallel.map(
            triangles.length,
            i -> {
              int t = triangles[i];
              double work = 0;
              for (int q = 0; q < rule.size(); q++) {
                Sample sample =
                    currents.basis().on(t).weighted(rule.u(q), rule.v(q), rule.weight(q));
                Field wave = dressed.at(0, sample.point());
                work -= wave.electric().dot(currents.electric(sample).conjugate()).re();
                work -= wave.magnetic().dot(currents.magnetic(sample).conjugate()).re();
                work += isDamped ? outflux(skeleton, t, rule, q, wave) : 0;
              }
              return work;
            })
        .stream()
        .reduce(0.0, Double::sum);
  }

  private static double outflux(Skeleton skeleton, int t, TriangleRule rule, int q, Field wave) {
    int outward = (skeleton.front(t) == 0 ? 1 : 0) - (skeleton.behind(t) == 0 ? 1 : 0);
    Vector3 area =
        skeleton
            .mesh()
            .surface(t)
            .across(new Vector3(rule.u(q), rule.v(q), 0))
            .times(rule.weight(q) / 2);
    return outward * wave.magnetic().conjugate().cross(area).dot(wave.electric()).re();
  }
}
