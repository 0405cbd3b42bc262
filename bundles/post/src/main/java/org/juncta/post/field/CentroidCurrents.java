package org.juncta.post.field;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.juncta.algebra.Complex;
import org.juncta.api.background.MeshCurrents;
import org.juncta.api.element.Sample;
import org.juncta.api.element.TriangleShapes;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.physics.Vacuum;
import org.juncta.api.post.Solution;
import org.juncta.api.post.SurfaceCurrents;
import org.juncta.api.refine.Refinement;
import org.juncta.api.space.Boundary;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/**
 * One run's surface currents at the middles of its triangles' pieces, in SI units. On a sheet they
 * are the net ones.
 */
public final class CentroidCurrents implements SurfaceCurrents.Centroids {
  private final int[] outside;
  private final ComplexVector3[] magnetic;
  private final ComplexVector3[] electric;
  private final ComplexVector3[] jumps;

  public CentroidCurrents(Solution solution, Refinement pieces) {
    Skeleton skeleton = pieces.fine();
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
        TriangleShapes shapes = currents.basis().on(t);
        for (int piece = pieces.firstPiece(t); piece < pieces.firstPiece(t + 1); piece++) {
          Vector3 place = pieces.places(piece).centroid();
          add(currents, shapes.at(place.x(), place.y()), domain, piece);
        }
      }
    }
  }

  private void add(MeshCurrents currents, Sample middle, int domain, int piece) {
    // The domain's own normal points the other way.
    ComplexVector3 side = currents.electric(middle).times(Complex.real(-1 / Vacuum.IMPEDANCE));
    jumps[piece] = jumps[piece].plus(side);
    if (domain == outside[piece]) {
      electric[piece] = side;
      magnetic[piece] = currents.magnetic(middle).times(Complex.real(-1));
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
