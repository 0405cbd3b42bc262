package org.juncta.launcher;

import java.io.File;
import java.util.Map;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Points File Install at the deploy folder, and says what it could not deploy. */
final class Deployments {
  // A field, since the log manager holds its loggers weakly.
  private static final Logger FILE_INSTALL = Logger.getLogger("fileinstall");

  static {
    FILE_INSTALL.setUseParentHandlers(false);
    FILE_INSTALL.addHandler(new OneLine());
  }

  private Deployments() {}

  static void watch(Installation installation, Map<String, String> properties, BundleCache cache) {
    File folder = installation.deploy().toFile();
    if (folder.isDirectory() || folder.mkdirs()) {
      properties.put("felix.fileinstall.dir", folder.toString());
    } else {
      properties.put("felix.fileinstall.dir", cache.folder().resolve("deploy").toString());
    }
    properties.put("felix.fileinstall.tmpdir", cache.folder().resolve("fileinstall").toString());
    new StrayJars(installation).watch(cache.folder());
  }

  static void warn(String message) {
    System.err.println("warning: " + message);
  }

  private static final class OneLine extends Handler {
    @Override
    public void publish(LogRecord entry) {
      Throwable cause = entry.getThrown();
      warn(entry.getMessage() + (cause == null ? "" : ": " + cause.getMessage()));
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
