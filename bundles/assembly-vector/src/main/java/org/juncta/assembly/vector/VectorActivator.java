package org.juncta.assembly.vector;

import java.util.Dictionary;
import java.util.Map;
import java.util.Optional;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.ScalarDenseKernels;
import org.juncta.api.assembly.PairKernels;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;

/** Offers the SIMD kernels where they are fast. A component could not decline to be a service. */
public final class VectorActivator implements BundleActivator {
  @Override
  public void start(BundleContext context) {
    Dictionary<String, Integer> ranking =
        FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_RANKING, 100));
    Optional<String> obstacle = Intrinsics.obstacle();
    if (obstacle.isPresent()) {
      context.registerService(DenseKernels.class, new StandIn(obstacle.get()), ranking);
      return;
    }
    VectorPairKernels pairs = new VectorPairKernels();
    VectorDenseKernels dense = new VectorDenseKernels();
    pairs.warmUp();
    dense.warmUp();
    context.registerService(PairKernels.class, pairs, ranking);
    context.registerService(DenseKernels.class, dense, ranking);
  }

  @Override
  public void stop(BundleContext context) {}

  /** The scalar kernels, saying why they are in use. */
  private static final class StandIn extends ScalarDenseKernels {
    private final String obstacle;

    StandIn(String obstacle) {
      this.obstacle = obstacle;
    }

    @Override
    public Optional<String> note() {
      return Optional.of(
          obstacle
              + ", so the scalar kernels run, which are several times slower. For SIMD, run a whole"
              + " HotSpot JDK with its default compilers and vector options, on a processor with FMA");
    }
  }
}
