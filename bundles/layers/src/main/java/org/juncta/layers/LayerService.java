package org.juncta.layers;

import java.util.List;
import org.juncta.algebra.DenseKernels;
import org.juncta.api.BadInputException;
import org.juncta.api.assembly.PairKernels;
import org.juncta.api.background.Background;
import org.juncta.api.background.Layer;
import org.juncta.api.background.Layering;
import org.juncta.settings.Spelling;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Makes layered backgrounds on the best kernels that are installed. */
@Component
public final class LayerService implements Layering {
  private final DenseKernels dense;
  private final PairKernels pairs;

  @Activate
  public LayerService(
      @Reference(policyOption = ReferencePolicyOption.GREEDY) DenseKernels dense,
      @Reference(policyOption = ReferencePolicyOption.GREEDY) PairKernels pairs) {
    this.dense = dense;
    this.pairs = pairs;
  }

  @Override
  public Background of(List<Layer> layers) {
    for (Layer layer : layers) {
      // Their branch points and poles would lie on the other side of the contour.
      if (layer
          .medium()
          .filter(own -> own.epsilon().im() > 0 || own.mu().im() > 0 || own.index().re() < 0)
          .isPresent()) {
        throw new BadInputException(
            "the layer "
                + Spelling.quoted(layer.name())
                + " has gain or a negative index, which only a body may have");
      }
    }
    return new LayeredBackground(layers, dense, pairs.remainders());
  }
}
