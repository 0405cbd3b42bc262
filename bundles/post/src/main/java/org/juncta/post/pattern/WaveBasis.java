package org.juncta.post.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.Parallel;
import org.juncta.algebra.Triangular;
import org.juncta.api.Monitor;
import org.juncta.api.physics.Field;
import org.juncta.api.physics.PlaneWave;
import org.juncta.api.physics.Scene;
import org.juncta.geometry.Cluster;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;

/** A few plane waves that span many on a body, chosen by Gram-Schmidt with pivoting on samples. */
final class WaveBasis {
  private static final int WAVES_AT_ONCE = 512;

  /** The samples: one in each patch of the surface that is no wider than this, in radians... */
  private static final double PATCH_PHASE = 2;

  /** ...nor than this share of the body. */
  private static final double PATCH_SHARE = 0.15;

  private final List<Vector3> points = new ArrayList<>();
  private final List<PlaneWave> waves = new ArrayList<>();
  private final List<ComplexMatrix> orthonormal = new ArrayList<>();

  /** For each chosen wave, its parts along the orthonormal vectors up to its own. */
  private final List<Complex[]> triangle = new ArrayList<>();

  /** Spans all of {@code sweep} within a relative error of {@code tolerance}. */
  WaveBasis(Scene scene, List<PlaneWave> sweep, double tolerance, Monitor.Task task) {
    TriangleMesh mesh = scene.skeleton().mesh();
    Cluster root = Cluster.tree(mesh.coordinates(), new double[mesh.vertexCount()], 1);
    sample(
        mesh,
        root,
        Math.min(PATCH_SHARE * root.diameter(), PATCH_PHASE / scene.wavenumberIn(0).abs()));
    // Each round takes pairs of waves from all over the sweep, so the first finds nearly all.
    int rounds = (sweep.size() + WAVES_AT_ONCE - 1) / WAVES_AT_ONCE;
    for (int round = 0; round < rounds; round++) {
      List<PlaneWave> candidates = new ArrayList<>();
      for (int i = 2 * round; i < sweep.size(); i += 2 * rounds) {
        candidates.addAll(sweep.subList(i, Math.min(sweep.size(), i + 2)));
      }
      choose(candidates, tolerance);
      task.advance(1);
    }
  }

  private void sample(TriangleMesh mesh, Cluster patch, double width) {
    if (patch.diameter() <= width || patch.isLeaf()) {
      points.add(mesh.vertex(patch.member(0)));
    } else {
      patch.children().forEach(half -> sample(mesh, half, width));
    }
  }

  private void choose(List<PlaneWave> candidates, double tolerance) {
    List<ComplexMatrix> rests = Parallel.map(candidates.size(), i -> samples(candidates.get(i)));
    double least = tolerance * rests.get(0).norm();
    double[] norms = new double[rests.size()];
    for (int done = 0; ; ) {
      List<ComplexMatrix> fresh = orthonormal.subList(done, orthonormal.size());
      done = orthonormal.size();
      Parallel.forEach(
          norms.length,
          i -> {
            strip(rests.get(i), fresh);
            norms[i] = rests.get(i).norm();
          });
      int pivot =
          IntStream.range(0, norms.length)
              .reduce((a, b) -> norms[b] > norms[a] ? b : a)
              .orElseThrow();
      if (!(norms[pivot] > least)) {
        return;
      }
      ComplexMatrix rest = rests.get(pivot).copy();
      strip(rest, orthonormal);
      orthonormal.add(rest.times(Complex.real(1 / rest.norm())));
      waves.add(candidates.get(pivot));
      triangle.add(strip(samples(candidates.get(pivot)), orthonormal));
    }
  }

  /** Takes from a vector its parts along orthonormal ones, and returns them. */
  private static Complex[] strip(ComplexMatrix vector, List<ComplexMatrix> basis) {
    Complex[] parts = new Complex[basis.size()];
    for (int k = 0; k < parts.length; k++) {
      parts[k] = basis.get(k).innerProduct(vector);
      vector.add(parts[k].negated(), basis.get(k));
    }
    return parts;
  }

  /** E and ηH at the points. */
  private ComplexMatrix samples(PlaneWave wave) {
    ComplexMatrix samples = new ComplexMatrix(6 * points.size(), 1);
    for (int p = 0; p < points.size(); p++) {
      Field field = wave.at(0, points.get(p));
      field.electric().re().store(samples.re(0), 2 * p);
      field.electric().im().store(samples.im(0), 2 * p);
      field.magnetic().re().times(wave.impedance()).store(samples.re(0), 2 * p + 1);
      field.magnetic().im().times(wave.impedance()).store(samples.im(0), 2 * p + 1);
    }
    return samples;
  }

  List<PlaneWave> waves() {
    return waves;
  }

  /** The weights of {@link #waves} whose sum is nearest to {@code wave}. */
  Complex[] weightsOf(PlaneWave wave) {
    ComplexMatrix samples = samples(wave);
    Complex[] weights = new Complex[waves.size()];
    Arrays.setAll(weights, k -> orthonormal.get(k).innerProduct(samples));
    Triangular.solve(triangle, weights);
    return weights;
  }
}
