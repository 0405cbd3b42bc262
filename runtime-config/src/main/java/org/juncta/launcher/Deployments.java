package org.juncta.launcher;

import java.io.File;
import java.util.Map;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Points File Install at the deploy folder, and says what it could not deploy. */
final class Deployments {
  // A field, since the log manager holds its loggers weakly.
  private static final Logger FILE_INSTALL = Logger.getLogger("fileinstall");

  static {
    FILE_INSTALL.setFilter(Deployments::warnInstead);
  }

  private Deployments() {}

  static void watch(Installation installation, Map<String, String> properties, BundleCache cache) {
    File folder = installation.deploy().toFile();
    if (!folder.isDirectory() && !folder.mkdirs()) {
      folder = cache.folder().resolve("deploy").toFile();
    }
    properties.put("felix.fileinstall.dir", folder.toString());
    properties.put("felix.fileinstall.tmpdir", cache.folder().resolve("fileinstall").toString());
    new StrayJars(installation).watch(cache.folder());
  }

  static void warn(String message) {
    System.err.println("warning: " + message);
  }

  /** Says an entry in one line, and keeps it from the log's handlers. */
  private static boolean warnInstead(LogRecord entry) {
    Throwable cause = entry.getThrown();
    warn(entry.getMessage() + (cause == null ? "" : ": " + cause.getMessage()));
    return false;
  }
}
