package org.juncta.assembly;

import java.util.Arrays;
import java.util.Optional;
import org.juncta.algebra.DenseKernels;
import org.juncta.algebra.ScalarDenseKernels;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.annotations.Component;

/** The dense kernels for a JVM without the Vector API. */
@Component(service = DenseKernels.class)
public final class ScalarDenseProvider extends ScalarDenseKernels {
  private static final String MODULE = "jdk.incubator.vector";
  private static final String BUNDLE = "org.juncta.assembly.vector";

  @Override
  public Optional<String> note() {
    if (System.getProperty("juncta.vector", "").equals("false")) {
      return Optional.empty();
    }
    return Optional.of(
        "the SIMD kernels are missing, so the scalar kernels run, which are several times slower. "
            + remedy());
  }

  private static String remedy() {
    if (hasModule()) {
      return "Install and start the bundle " + BUNDLE;
    }
    String option = "Give the JVM --add-modules=" + MODULE;
    return hasBundle() ? option : option + ", and install and start the bundle " + BUNDLE;
  }

  /** Not by the boot layer: our launcher loads the module into a layer of its own. */
  private static boolean hasModule() {
    try {
      ClassLoader.getPlatformClassLoader().loadClass(MODULE + ".Vector");
      return true;
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }

  private static boolean hasBundle() {
    Bundle own = FrameworkUtil.getBundle(ScalarDenseProvider.class);
    BundleContext context = own == null ? null : own.getBundleContext();
    return context != null
        && Arrays.stream(context.getBundles())
            .anyMatch(
                bundle ->
                    BUNDLE.equals(bundle.getSymbolicName()) && bundle.getState() == Bundle.ACTIVE);
  }
}
