package org.juncta.post.field;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.RunKernels;
import org.juncta.api.background.Background;
import org.juncta.api.background.DirectWaves;
import org.juncta.api.background.MeshCurrents;
import org.juncta.api.background.WaveMoments;
import org.juncta.api.physics.Dipole;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.FarField;
import org.juncta.api.post.FarFields;
import org.juncta.api.post.Solution;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Keeps the latest far fields, since several outputs ask for each. */
@Component(name = "org.juncta.post.FarFieldService")
public final class FarFieldService implements FarFields {
  /** A far field can be ten times the size of its solution, which a result keeps for long. */
  private static final int MOST_KEPT = 32;

  private static final double SHARE_OF_HEAP = 0.03;
  private static final int SPARE_NODES = 20;

  /** Keyed by the traces, which are equal only to themselves and which no far field refers to. */
  private final Map<ComplexMatrix, FarField> made =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final GridWaves waves;

  @Activate
  public FarFieldService(
      @Reference(policyOption = ReferencePolicyOption.GREEDY) DenseKernels kernels) {
    waves = new GridWaves(kernels.runs());
  }

  @Override
  public FarField of(Solution solution) {
    FarField field = made.get(solution.traces());
    if (field == null) {
      Scene scene = solution.scene();
      field = Background.of(scene).farField(scene, MeshCurrents.of(solution, 0), waves);
      if (made.size() >= room(field)) {
        made.clear();
      }
      made.put(solution.traces(), field);
    }
    return field;
  }

  /** How many such fields may be kept. Their grids have about κ·radius nodes along each axis. */
  private static double room(FarField field) {
    double nodes = Math.pow(field.electricalRadius() + SPARE_NODES, 3);
    double bytes = Double.BYTES * SourceGrid.VALUES * nodes;
    return Math.min(MOST_KEPT, SHARE_OF_HEAP * (double) Runtime.getRuntime().maxMemory() / bytes);
  }

  @Override
  public FarField total(Solution solution) {
    List<Dipole> outside =
        Dipole.among(solution.incident()).stream().filter(dipole -> dipole.liesIn(0)).toList();
    return Background.of(solution.scene()).withDipoles(solution.scene(), of(solution), outside);
  }

  private record GridWaves(RunKernels kernels) implements DirectWaves {
    @Override
    public FarField farField(MeshCurrents currents, Medium medium, double wavenumber) {
      return new GridFarField(
          currents, wavenumber * medium.index().re(), medium.impedance().re(), kernels);
    }

    @Override
    public WaveMoments moments(MeshCurrents currents, double largest) {
      return new GridMoments(currents, largest, kernels);
    }
  }
}
