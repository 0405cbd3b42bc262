package org.juncta.api;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;

/** Finds the bundles that are not Juncta's and provide its services, and gives their labels. */
final class PluginBundles {
  private static final String OWN = "org.juncta.";

  private PluginBundles() {}

  static Optional<String> of(Object service) {
    return bundleOf(service.getClass()).filter(bundle -> !isOwn(bundle)).map(PluginBundles::label);
  }

  /** The one whose code was nearest to the throw. The catcher's own callers do not count. */
  static Optional<String> inTrace(Throwable failure, Class<?> catcher) {
    Optional<Bundle> own = bundleOf(catcher);
    BundleContext context = own.isPresent() ? own.get().getBundleContext() : null;
    if (context == null) {
      return Optional.empty();
    }
    List<Bundle> plugins =
        Arrays.stream(context.getBundles()).filter(PluginBundles::isPlugin).toList();
    for (StackTraceElement frame : framesAboveThisCall(failure)) {
      for (Bundle plugin : plugins) {
        if (defines(plugin, frame.getClassName())) {
          return Optional.of(label(plugin));
        }
      }
    }
    return Optional.empty();
  }

  private static List<StackTraceElement> framesAboveThisCall(Throwable failure) {
    StackTraceElement[] thrown = failure.getStackTrace();
    StackTraceElement[] here = new Throwable().getStackTrace();
    int shared = 0;
    while (shared < Math.min(thrown.length, here.length)
        && thrown[thrown.length - 1 - shared].equals(here[here.length - 1 - shared])) {
      shared++;
    }
    return List.of(thrown).subList(0, thrown.length - shared);
  }

  /** On a plain class path all share one loader, and the framework's classes may be missing. */
  private static Optional<Bundle> bundleOf(Class<?> type) {
    return PluginBundles.class.getClassLoader().equals(type.getClassLoader())
        ? Optional.empty()
        : Optional.ofNullable(FrameworkUtil.getBundle(type));
  }

  private static boolean isOwn(Bundle bundle) {
    return String.valueOf(bundle.getSymbolicName()).startsWith(OWN);
  }

  private static boolean isPlugin(Bundle bundle) {
    ServiceReference<?>[] services = bundle.getRegisteredServices();
    return !isOwn(bundle)
        && services != null
        && Arrays.stream(services)
            .flatMap(
                service -> Arrays.stream((String[]) service.getProperty(Constants.OBJECTCLASS)))
            .anyMatch(type -> type.startsWith(OWN));
  }

  private static boolean defines(Bundle bundle, String className) {
    try {
      return bundle.equals(FrameworkUtil.getBundle(bundle.loadClass(className)));
    } catch (ClassNotFoundException | LinkageError | IllegalStateException notItsOwn) {
      return false;
    }
  }

  private static String label(Bundle bundle) {
    String name = bundle.getSymbolicName();
    return (name == null ? bundle.getLocation() : name) + " [" + bundle.getBundleId() + "]";
  }
}
