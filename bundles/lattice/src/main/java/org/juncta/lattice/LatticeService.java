package org.juncta.lattice;

import org.juncta.algebra.DenseKernels;
import org.juncta.api.assembly.PairKernels;
import org.juncta.api.background.Background;
import org.juncta.api.background.Repeating;
import org.juncta.geometry.UnitCell;
import org.juncta.lattice.ewald.EwaldNeighbours;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Makes the backgrounds of lattices on the best kernels that are installed. */
@Component
public final class LatticeService implements Repeating {
  private final EwaldNeighbours.HotLoops kernels;

  @Activate
  public LatticeService(
      @Reference(policyOption = ReferencePolicyOption.GREEDY) DenseKernels dense,
      @Reference(policyOption = ReferencePolicyOption.GREEDY) PairKernels pairs) {
    kernels = new EwaldNeighbours.HotLoops(dense, pairs.remainders());
  }

  @Override
  public Background of(UnitCell cell, Background bare) {
    return new PeriodicBackground(cell, bare, kernels);
  }
}
