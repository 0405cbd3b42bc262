package org.juncta.post.field;

import java.util.List;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.RunKernels;
import org.juncta.api.background.MeshCurrents;
import org.juncta.api.background.WaveMoments;
import org.juncta.api.physics.Field;
import org.juncta.geometry.Vector3;

/** The moments of J = −j and M = −m, summed over grids of equivalent sources. */
final class GridMoments implements WaveMoments {
  private final Vector3 centre;
  private final List<SourceGrid> grids;

  GridMoments(MeshCurrents currents, double largest, RunKernels kernels) {
    Aggregation aggregation = new Aggregation(currents, largest, kernels);
    centre = aggregation.centre();
    grids = aggregation.grids();
  }

  @Override
  public List<Field> at(List<Vector3> level, Complex upright, double height) {
    double[][] sums = new double[level.size()][SourceGrid.VALUES];
    grids.forEach(grid -> grid.radiate(level, upright, height - centre.z(), sums));
    return IntStream.range(0, sums.length)
        .mapToObj(
            i ->
                new Field(Phasors.at(sums[i], SourceGrid.ELECTRIC), Phasors.at(sums[i], 0))
                    .times(Complex.polar(-1, level.get(i).dot(centre))))
        .toList();
  }
}
