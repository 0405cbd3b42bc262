package org.juncta.shell;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.juncta.api.BadInputException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/**
 * Installs Juncta's bundles from where the host took the others: a folder, a Maven repository or an
 * executable jar. In each, two bundles' locations differ only in their names.
 */
record ShippedBundles(BundleContext context) {
  private static final String PREFIX = "org.juncta.";

  /** Installs the first of these symbolic names that is Juncta's; the first is what was typed. */
  Bundle install(List<String> names) throws BundleException, IOException {
    // Karaf would ask remote repositories for any name that we guessed.
    String name = names.stream().filter(known()::contains).findFirst().orElse(null);
    if (name == null) {
      throw new BadInputException(
          "'" + names.get(0) + "' is neither a file nor one of Juncta's bundles");
    }
    List<String> locations = locations(name);
    for (String location : locations) {
      try (InputStream jar = open(location)) {
        if (jar != null) {
          return context.installBundle(location, jar);
        }
      }
    }
    throw new BadInputException(
        name
            + " is not where Juncta's other bundles came from; give the path of its jar. Tried: "
            + String.join(", ", locations));
  }

  private List<String> known() {
    return Pattern.compile("[a-z0-9-]+")
        .matcher(context.getBundle().getHeaders("").get("Juncta-Modules"))
        .results()
        .map(module -> PREFIX + module.group().replace('-', '.'))
        .toList();
  }

  private List<String> locations(String name) {
    return Stream.of(context.getBundles())
        .filter(other -> String.valueOf(other.getSymbolicName()).startsWith(PREFIX))
        .filter(other -> other.getLocation().contains(other.getSymbolicName()))
        .map(other -> other.getLocation().replace(other.getSymbolicName(), name))
        .distinct()
        .toList();
  }

  private @Nullable InputStream open(String location) {
    // Equinox marks the bundles of its config.ini, and keeps them relative to its install area.
    String address = location.replaceFirst("^(initial@)?(reference:)?", "");
    try {
      String area = Objects.requireNonNullElse(context.getProperty("osgi.install.area"), "file:");
      return address.startsWith("file:")
          ? new URL(new URL(area), address).openStream()
          : new URL(address).openStream();
    } catch (MalformedURLException noUrl) {
      return openPath(address);
    } catch (IOException absent) {
      return null;
    }
  }

  /** bnd's launcher names a file, or an entry of the executable jar. */
  private @Nullable InputStream openPath(String path) {
    try {
      return new FileInputStream(path);
    } catch (IOException absent) {
      return context.getBundle(0).getClass().getClassLoader().getResourceAsStream(path);
    }
  }
}
