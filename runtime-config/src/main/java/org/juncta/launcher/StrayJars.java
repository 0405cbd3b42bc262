package org.juncta.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.osgi.framework.Constants;

/** Warns of the jars in the deploy folder that are no bundles, which File Install passes over. */
final class StrayJars {
  private static final int POLL_MILLIS = 500;

  private final Installation installation;
  private final Set<Version> checked = new HashSet<>();

  private record Version(File jar, long length, long modified) {}

  StrayJars(Installation installation) {
    this.installation = installation;
  }

  /** Checks the folder now, and then for as long as the framework's {@code storage} exists. */
  void watch(Path storage) {
    check(versions());
    Thread watcher = new Thread(() -> follow(storage), "juncta-deploy");
    watcher.setDaemon(true);
    watcher.start();
  }

  private void follow(Path storage) {
    try {
      while (Files.exists(storage)) {
        // A jar that is still being copied differs from one look to the next.
        Set<Version> settled = versions();
        Thread.sleep(POLL_MILLIS);
        settled.retainAll(versions());
        check(settled);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private Set<Version> versions() {
    Set<Version> versions = new LinkedHashSet<>();
    for (File jar : installation.deployedJars()) {
      versions.add(new Version(jar, jar.length(), jar.lastModified()));
    }
    return versions;
  }

  private void check(Set<Version> versions) {
    for (Version version : versions) {
      if (checked.add(version) && !isBundle(version.jar())) {
        Deployments.warn(version.jar() + " is ignored: it is not an OSGi bundle");
      }
    }
  }

  private static boolean isBundle(File file) {
    try (JarFile jar = new JarFile(file, false)) {
      Manifest manifest = jar.getManifest();
      return manifest != null
          && manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) != null;
    } catch (IOException e) {
      return false;
    }
  }
}
