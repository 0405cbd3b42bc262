package org.juncta.post.field;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.api.background.MeshCurrents;
import org.juncta.api.element.Sample;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Vacuum;
import org.juncta.api.post.Solution;
import org.juncta.api.post.SurfaceCurrents;
import org.juncta.api.space.Boundary;
import org.juncta.geometry.TriangleMesh;

/** One run's surface currents at the centroids, in SI units. On a sheet they are the net ones. */
public final class CentroidCurrents implements SurfaceCurrents.Centroids {
  private final int[] outside;
  private final ComplexVector3[] magnetic;
  private final ComplexVector3[] electric;
  private final ComplexVector3[] jumps;

  public CentroidCurrents(Solution solution) {
    Skeleton skeleton = solution.scene().skeleton();
    TriangleMesh mesh = skeleton.mesh();
    List<Boundary> boundaries = solution.spaces().boundaries();
    outside = new int[mesh.triangleCount()];
    BitSet sampled = new BitSet();
    for (int t = 0; t < outside.length; t++) {
      int lower = Math.min(skeleton.front(t), skeleton.behind(t));
      boolean hasField = boundaries.get(lower).size() > 0;
      outside[t] = hasField ? lower : Math.max(skeleton.front(t), skeleton.behind(t));
      sampled.set(outside[t]);
      if (skeleton.conducts(t)) {
        sampled.set(Math.max(skeleton.front(t), skeleton.behind(t)));
      }
    }
    jumps = new ComplexVector3[outside.length];
    Arrays.fill(jumps, ComplexVector3.ZERO);
    magnetic = jumps.clone();
    electric = jumps.clone();
    for (int domain : sampled.stream().toArray()) {
      MeshCurrents currents = MeshCurrents.of(solution, domain);
      for (int t : currents.basis().triangles()) {
        Sample centroid = currents.basis().on(t).at(1.0 / 3, 1.0 / 3);
        // The domain's own normal points the other way.
        ComplexVector3 side =
            currents.electric(centroid).times(Complex.real(-1 / Vacuum.IMPEDANCE));
        jumps[t] = jumps[t].plus(side);
        if (domain == outside[t]) {
          electric[t] = side;
          magnetic[t] = currents.magnetic(centroid).times(Complex.real(-1));
        }
      }
    }
  }

  @Override
  public int outside(int triangle) {
    return outside[triangle];
  }

  @Override
  public ComplexVector3 electric(int triangle) {
    return electric[triangle];
  }

  @Override
  public ComplexVector3 conducted(int triangle) {
    return jumps[triangle];
  }

  @Override
  public ComplexVector3 magnetic(int triangle) {
    return magnetic[triangle];
  }
}
