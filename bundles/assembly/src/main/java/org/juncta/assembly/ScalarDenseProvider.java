package org.juncta.assembly;

import java.util.Optional;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.ScalarDenseKernels;
import org.osgi.service.component.annotations.Component;

/** The dense kernels for a JVM without the Vector API. */
@Component(service = DenseKernels.class)
public final class ScalarDenseProvider extends ScalarDenseKernels {
  private static final String MODULE = "jdk.incubator.vector";

  @Override
  public Optional<String> note() {
    if (System.getProperty("juncta.vector", "").equals("false")) {
      return Optional.empty();
    }
    boolean hasModule = ModuleLayer.boot().findModule(MODULE).isPresent();
    return Optional.of(
        "the SIMD kernels are missing, so the scalar kernels run, which are several times slower. "
            + (hasModule ? "Install" : "Give the JVM --add-modules=" + MODULE + ", and install")
            + " and start the bundle org.juncta.assembly.vector");
  }
}
