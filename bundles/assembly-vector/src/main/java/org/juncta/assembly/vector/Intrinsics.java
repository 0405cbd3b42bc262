package org.juncta.assembly.vector;

import java.lang.management.ManagementFactory;
import java.lang.management.PlatformManagedObject;
import java.util.Optional;

/**
 * Whether this JVM turns the Vector API into SIMD instructions. Where it does not, the API is
 * emulated: a hundred times slower than plain Java, and far worse for multiply-adds.
 */
final class Intrinsics {
  private static final String OPTIONS = "com.sun.management.HotSpotDiagnosticMXBean";

  private Intrinsics() {}

  /** What keeps it from doing so, if anything. */
  static Optional<String> obstacle() {
    try {
      if (!option("UseFMA").equals("true")) {
        return Optional.of("this processor or JVM has no fused multiply-add (FMA)");
      }
      if (!optimises()) {
        return Optional.of("this JVM runs without its optimising compiler (C2)");
      }
      if (Lanes.DOUBLES.length() < 2 || isSet("EnableVectorSupport", "false")) {
        return Optional.of("this JVM has its vector instructions turned off");
      }
      return Optional.empty();
    } catch (ReflectiveOperationException | LinkageError | IllegalArgumentException e) {
      return Optional.of(
          "this JVM does not tell whether it has SIMD (it needs HotSpot and the module jdk.management)");
    }
  }

  private static boolean optimises() throws ReflectiveOperationException {
    String mode = System.getProperty("java.vm.info", "");
    return !mode.contains("interpreted")
        && !mode.contains("emulated-client")
        && !isSet("UseJVMCICompiler", "true")
        && (option("TieredCompilation").equals("false") || option("TieredStopAtLevel").equals("4"));
  }

  /** For an experimental option, which the JVM hides until the user unlocks it. */
  private static boolean isSet(String name, String value) {
    try {
      return option(name).equals(value);
    } catch (ReflectiveOperationException hidden) {
      return false;
    }
  }

  /** By reflection, since a host's framework need not export the package. */
  private static String option(String name) throws ReflectiveOperationException {
    Class<? extends PlatformManagedObject> type =
        ClassLoader.getPlatformClassLoader()
            .loadClass(OPTIONS)
            .asSubclass(PlatformManagedObject.class);
    Object option =
        type.getMethod("getVMOption", String.class)
            .invoke(ManagementFactory.getPlatformMXBean(type), name);
    return (String) option.getClass().getMethod("getValue").invoke(option);
  }
}
