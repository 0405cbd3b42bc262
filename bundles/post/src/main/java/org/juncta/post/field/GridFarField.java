package org.juncta.post.field;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.juncta.algebra.Complex;
import org.juncta.algebra.IntList;
import org.juncta.algebra.Parallel;
import org.juncta.algebra.RunKernels;
import org.juncta.api.background.MeshCurrents;
import org.juncta.api.physics.ComplexVector3;
import org.juncta.api.post.FarField;
import org.juncta.geometry.Vector3;

/**
 * F = (iκ / 4π) (η Ĵ across r̂ − r̂ × M̂), with Ĵ and M̂ summed over grids of equivalent sources.
 */
final class GridFarField implements FarField {
  private static final int DIRECTIONS_PER_TASK = 128;

  private final double wavenumber;
  private final double impedance;
  private final Vector3 centre;
  private final double radius;
  private final List<SourceGrid> grids;

  /** The currents, wavenumber and relative impedance are those of the background. */
  GridFarField(MeshCurrents currents, double wavenumber, double impedance, RunKernels kernels) {
    this.wavenumber = wavenumber;
    this.impedance = impedance;
    Aggregation aggregation = new Aggregation(currents, wavenumber, kernels);
    centre = aggregation.centre();
    radius = aggregation.radius();
    grids = aggregation.grids();
  }

  @Override
  public double electricalRadius() {
    return Math.abs(wavenumber) * radius;
  }

  @Override
  public List<ComplexVector3> at(List<Vector3> directions) {
    List<IntList> arcs = arcsOfEqualZ(directions);
    ComplexVector3[] fields = new ComplexVector3[directions.size()];
    Parallel.forEach(
        arcs.size(),
        a -> {
          IntList arc = arcs.get(a);
          List<Vector3> waveVectors = new ArrayList<>();
          for (int i = 0; i < arc.size(); i++) {
            waveVectors.add(directions.get(arc.get(i)).times(wavenumber));
          }
          double[][] sums = new double[arc.size()][SourceGrid.VALUES];
          for (SourceGrid grid : grids) {
            grid.radiate(waveVectors, Complex.real(waveVectors.get(0).z()), 0, sums);
          }
          for (int i = 0; i < arc.size(); i++) {
            fields[arc.get(i)] = field(directions.get(arc.get(i)), sums[i]);
          }
        });
    return List.of(fields);
  }

  private ComplexVector3 field(Vector3 direction, double[] sum) {
    ComplexVector3 across =
        Phasors.at(sum, SourceGrid.ELECTRIC).cross(direction).cross(direction.times(-impedance));
    Complex shift = Complex.polar(wavenumber / (4 * Math.PI), wavenumber * direction.dot(centre));
    return across.plus(Phasors.at(sum, 0).cross(direction)).times(shift.times(Complex.I));
  }

  private static List<IntList> arcsOfEqualZ(List<Vector3> directions) {
    List<IntList> arcs = new ArrayList<>();
    Map<Double, IntList> open = new HashMap<>();
    for (int i = 0; i < directions.size(); i++) {
      IntList arc = open.get(directions.get(i).z());
      if (arc == null || arc.size() == DIRECTIONS_PER_TASK) {
        arc = new IntList();
        arcs.add(arc);
        open.put(directions.get(i).z(), arc);
      }
      arc.add(i);
    }
    return arcs;
  }
}
