package org.juncta.launcher;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/** The files of a runtime, and the folder of the user's own bundles and configuration. */
record Installation(Path home, Path deploy) {
  static Installation at(Path home) {
    if (!Files.isDirectory(home.resolve("bundles"))) {
      throw new LaunchException(home + " is not a Juncta installation: it has no bundles folder");
    }
    String deploy = System.getProperty("juncta.deploy", System.getenv("JUNCTA_DEPLOY"));
    return new Installation(
        home.toAbsolutePath(),
        (deploy == null || deploy.isEmpty() ? home.resolve("deploy") : Path.of(deploy))
            .toAbsolutePath());
  }

  List<File> jars(String folder) {
    return files(home.resolve(folder), ".jar");
  }

  List<File> deployedJars() {
    return files(deploy, ".jar");
  }

  boolean hasDeployments() {
    return !deployedJars().isEmpty() || !files(deploy, ".cfg").isEmpty();
  }

  Map<String, String> frameworkProperties() throws IOException {
    Properties file = new Properties();
    try (Reader reader = Files.newBufferedReader(home.resolve("etc/framework.properties"))) {
      file.load(reader);
    }
    Map<String, String> properties = new HashMap<>();
    for (String key : file.stringPropertyNames()) {
      properties.put(key, System.getProperty(key, file.getProperty(key)));
    }
    properties.put("juncta.home", home.toString());
    properties.put("juncta.deploy", deploy.toString());
    return properties;
  }

  private static List<File> files(Path folder, String ending) {
    List<File> found = new ArrayList<>();
    File[] all = folder.toFile().listFiles();
    if (all != null) {
      Arrays.sort(all);
      for (File file : all) {
        if (file.getName().endsWith(ending)) {
          found.add(file);
        }
      }
    }
    return found;
  }
}
