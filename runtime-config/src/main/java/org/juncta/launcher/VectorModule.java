package org.juncta.launcher;

import java.lang.module.FindException;
import java.lang.reflect.InvocationTargetException;

/** The JDK's incubating Vector API. */
final class VectorModule {
  /** The name of the module, and of its one package. */
  static final String NAME = "jdk.incubator.vector";

  private VectorModule() {}

  /**
   * Makes the module available, unless the JDK lacks it or {@code juncta.vector} is false.
   *
   * <p>It is loaded as the JDK loads its own agents' modules, since {@code --add-modules} always
   * prints a warning and stops a JVM that lacks the module.
   */
  static boolean load() {
    if (System.getProperty("juncta.vector", "").equals("false")) {
      return false;
    }
    if (ModuleLayer.boot().findModule(NAME).isPresent()) {
      return true;
    }
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, NAME);
      return true;
    } catch (ReflectiveOperationException e) {
      if (!(e instanceof InvocationTargetException && e.getCause() instanceof FindException)) {
        System.err.println("juncta: for SIMD kernels, give the JVM --add-modules=" + NAME);
      }
      return false;
    }
  }
}
