package org.juncta.mesh.gmsh;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.juncta.api.BadInputException;

/** Finds Gmsh's shared library. */
final class GmshLibrary {
  static final String PROPERTY = "juncta.gmsh.library";
  static final String VARIABLE = "JUNCTA_GMSH_LIBRARY";
  static final String REMEDY =
      "Install it with `sudo apt-get install gmsh` or `conda install -c conda-forge gmsh`, or set "
          + VARIABLE
          + " to the path of libgmsh";

  private static final Pattern NAME =
      Pattern.compile("libgmsh\\.so[.\\d]*|libgmsh[.\\d]*\\.dylib|gmsh[-.\\d]*\\.dll");

  private GmshLibrary() {}

  /** The library that the setting names, as a file or by its folder, or else a usual one. */
  static Path find(Path model) {
    String setting = System.getProperty(PROPERTY, variable(VARIABLE));
    List<String> folders = setting.isEmpty() ? usualFolders() : List.of(setting, setting + "/lib");
    Optional<File> found =
        new File(setting).isFile()
            ? Optional.of(new File(setting))
            : folders.stream().flatMap(GmshLibrary::librariesIn).findFirst();
    if (found.isEmpty()) {
      String where = setting.isEmpty() ? "which was not found" : "which is not at " + setting;
      throw new BadInputException(model + " needs Gmsh 4.8 or later, " + where + ". " + REMEDY);
    }
    return found.get().toPath().toAbsolutePath();
  }

  private static List<String> usualFolders() {
    List<String> folders = new ArrayList<>(entries("LD_LIBRARY_PATH"));
    for (String prefix : entries("CONDA_PREFIX")) {
      folders.addAll(List.of(prefix + "/lib", prefix + "/Library/lib", prefix + "/Library/bin"));
    }
    for (String programs : entries("PATH")) {
      folders.addAll(List.of(programs + "/../lib", programs + "/../lib64", programs));
    }
    String machine = System.getProperty("os.arch").replace("amd64", "x86_64");
    folders.addAll(
        List.of(
            System.getProperty("user.home") + "/.local/lib",
            "/usr/local/lib",
            "/usr/lib/" + machine + "-linux-gnu",
            "/usr/lib64",
            "/usr/lib",
            "/opt/homebrew/lib"));
    return folders;
  }

  /** Relative entries are dropped, lest a library beside a stranger's model be loaded. */
  private static List<String> entries(String variable) {
    return Stream.of(variable(variable).split(File.pathSeparator))
        .filter(entry -> new File(entry).isAbsolute())
        .toList();
  }

  private static String variable(String name) {
    return System.getenv().getOrDefault(name, "");
  }

  private static Stream<File> librariesIn(String folder) {
    File[] files = new File(folder).listFiles((parent, name) -> NAME.matcher(name).matches());
    return files == null ? Stream.empty() : Stream.of(files).filter(File::isFile).sorted();
  }
}
