package org.juncta.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.jar.JarFile;
import org.apache.felix.framework.FrameworkFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/**
 * A running Juncta. A host program that has the jars of {@code api/} on its class path shares their
 * types with the bundles, and so can use any service.
 */
public final class Juncta implements AutoCloseable {
  private static final long STOP_MILLIS = 10_000;

  private final Framework framework;
  private final BundleCache cache;

  private Juncta(Framework framework, BundleCache cache) {
    this.framework = framework;
    this.cache = cache;
  }

  /** Starts the installation in {@code home}, with whatever is in its deploy folder. */
  public static Juncta start(Path home) {
    return start(Installation.at(home), false, false);
  }

  static Juncta start(Installation installation, boolean shell, boolean cluster) {
    try {
      BundleCache cache = new BundleCache();
      Map<String, String> properties = installation.frameworkProperties();
      properties.put(Constants.FRAMEWORK_STORAGE, cache.folder().toString());
      List<File> jars = new ArrayList<>();
      List<String> hostPackages = new ArrayList<>();
      if (VectorModule.load()) {
        hostPackages.add(VectorModule.NAME);
      }
      if (Juncta.class.getResource("/org/juncta/api/Provider.class") == null) {
        jars.addAll(installation.jars("api"));
      } else {
        hostPackages.addAll(exports(installation.jars("api")));
      }
      boolean vector = hostPackages.contains(VectorModule.NAME);
      properties.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, String.join(",", hostPackages));
      // These start early, so that each component finds its configuration when it activates.
      if (shell || installation.hasDeployments()) {
        Deployments.watch(installation, properties, cache);
        jars.addAll(installation.jars("bundles/management"));
      }
      jars.addAll(installation.jars("bundles"));
      if (shell) {
        jars.addAll(installation.jars("bundles/shell"));
      }
      if (cluster) {
        jars.addAll(installation.jars("bundles/cluster"));
      }
      Juncta juncta = new Juncta(new FrameworkFactory().newFramework(properties), cache);
      juncta.launch(jars, vector);
      return juncta;
    } catch (IOException | BundleException e) {
      throw new LaunchException("cannot start the runtime in " + installation.home(), e);
    }
  }

  /** Runs a command line, such as {@code solve case.yaml --out out}, and gives its exit status. */
  @SuppressWarnings("unchecked") // The property promises the type argument.
  public int run(String... arguments) {
    return ((ToIntFunction<String[]>) find(ToIntFunction.class.getName(), "(juncta.main=true)"))
        .applyAsInt(arguments);
  }

  /** The highest ranked service of a type, such as {@code Study}. */
  public <T> T service(Class<T> type) {
    return type.cast(find(type.getName(), null));
  }

  /** The framework's own context, with which to install bundles or register services. */
  public BundleContext context() {
    return framework.getBundleContext();
  }

  @Override
  public void close() {
    try {
      framework.stop();
      framework.waitForStop(STOP_MILLIS);
    } catch (BundleException e) {
      throw new LaunchException("cannot stop the runtime", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      cache.close();
    }
  }

  private void launch(List<File> jars, boolean vector) throws BundleException {
    framework.start();
    try {
      List<Bundle> bundles = new ArrayList<>();
      for (File jar : jars) {
        // A reference is read in place, not copied into the cache.
        Bundle bundle = context().installBundle("reference:" + jar.toURI().toASCIIString());
        if (vector || !needsVectorModule(bundle)) {
          bundles.add(bundle);
        } else {
          bundle.uninstall();
        }
      }
      // Declarative Services comes last and finds every provider there, so nothing binds twice.
      List<Bundle> last = new ArrayList<>();
      for (Bundle bundle : bundles) {
        if ("org.apache.felix.scr".equals(bundle.getSymbolicName())) {
          last.add(bundle);
        } else if (needsStart(bundle)) {
          bundle.start();
        }
      }
      for (Bundle bundle : last) {
        bundle.start();
      }
    } catch (BundleException | RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Hazelcast serves as a library; its activator would only set up script engines. */
  private static boolean needsStart(Bundle bundle) {
    return bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null
        && !"com.hazelcast".equals(bundle.getSymbolicName());
  }

  private static boolean needsVectorModule(Bundle bundle) {
    String imports = bundle.getHeaders("").get(Constants.IMPORT_PACKAGE);
    return imports != null && imports.contains(VectorModule.NAME);
  }

  private static List<String> exports(List<File> jars) throws IOException {
    List<String> headers = new ArrayList<>();
    for (File file : jars) {
      try (JarFile jar = new JarFile(file, false)) {
        headers.add(jar.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE));
      }
    }
    return headers;
  }

  private Object find(String type, @Nullable String filter) {
    ServiceReference<?>[] references;
    try {
      references = context().getServiceReferences(type, filter);
    } catch (InvalidSyntaxException e) {
      throw new IllegalArgumentException(e);
    }
    Object service =
        references == null ? null : context().getService(Collections.max(List.of(references)));
    if (service == null) {
      throw new LaunchException(
          "no bundle provides " + type + (filter == null ? "" : " with " + filter));
    }
    return service;
  }
}
