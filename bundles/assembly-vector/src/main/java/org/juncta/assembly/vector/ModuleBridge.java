package org.juncta.assembly.vector;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.bundle.Header;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleReference;
import org.osgi.framework.Constants;

/**
 * Starts the kernels wherever the JVM has the Vector API. Karaf exports a fixed list of the JDK's
 * packages, which lacks it; there the kernels get a class loader that goes to the JDK directly.
 */
@Header(name = Constants.BUNDLE_ACTIVATOR, value = "${@class}")
public final class ModuleBridge implements BundleActivator {
  private static final String MODULE = "jdk.incubator.vector";

  private @Nullable BundleActivator kernels;

  @Override
  public void start(BundleContext context) throws Exception {
    if (!hasModule()) {
      return;
    }
    kernels =
        loader(context.getBundle())
            .loadClass(VectorActivator.class.getName())
            .asSubclass(BundleActivator.class)
            .getConstructor()
            .newInstance();
    kernels.start(context);
  }

  @Override
  public void stop(BundleContext context) throws Exception {
    if (kernels != null) {
      kernels.stop(context);
    }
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

  private static ClassLoader loader(Bundle bundle) {
    try {
      bundle.loadClass(MODULE + ".Vector");
      return ModuleBridge.class.getClassLoader();
    } catch (ClassNotFoundException notExported) {
      return new Loader(bundle);
    }
  }

  /** Defines this package anew, since a class links through the loader that defined it. */
  private static final class Loader extends ClassLoader implements BundleReference {
    private final Bundle bundle;

    Loader(Bundle bundle) {
      super(ModuleBridge.class.getClassLoader());
      this.bundle = bundle;
    }

    @Override
    public Bundle getBundle() {
      return bundle;
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      if (name.startsWith(MODULE + ".")) {
        return getPlatformClassLoader().loadClass(name);
      }
      if (!name.startsWith(ModuleBridge.class.getPackageName() + ".")) {
        return getParent().loadClass(name);
      }
      Class<?> loaded = findLoadedClass(name);
      return loaded == null ? findClass(name) : loaded;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      try (InputStream in = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
        if (in == null) {
          throw new ClassNotFoundException(name);
        }
        byte[] code = in.readAllBytes();
        return defineClass(name, code, 0, code.length, ModuleBridge.class.getProtectionDomain());
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }
}
