package org.juncta.study.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.juncta.api.Settings;
import org.juncta.api.study.Case;
import org.juncta.settings.NamedFiles;
import org.juncta.study.plan.CaseFile;

/** The files that a run reads, which its results must leave alone. */
public final class Inputs {
  private static final Pattern SCRIPT = Pattern.compile("(?is).*\\.geo(_unrolled)?");

  /** Gmsh reads a file with any other ending as a script. */
  private static final Pattern DATA =
      Pattern.compile("(?is).*\\.(msh|brep|stl|step|stp|iges|igs|unv|vtk|bdf|nas|ply|mesh|med)");

  /** What follows each quote, so that a stray one in a comment hides no name. */
  private static final Pattern STRING = Pattern.compile("([\"'])(?=([^\\r\\n]{1,1024}?)\\1)");

  private static final int MOST_SCRIPT_BYTES = 32 << 20;

  private final Set<Path> files = new LinkedHashSet<>();
  private final Set<Path> scripts = new LinkedHashSet<>();

  /** Adds the case's own file, all that it names, and all that its scripts name. */
  public Inputs addCase(Case input) {
    files.addAll(CaseFile.of(input).inputs());
    for (Path file : NamedFiles.in(input.settings())) {
      files.add(file);
      if (SCRIPT.matcher(file.toString()).matches()) {
        addScript(file, file);
      }
    }
    return this;
  }

  /** Adds what the settings of outputs name. A folder stands for its solution file. */
  public Inputs addOutputs(Settings outputs) {
    for (Path path : NamedFiles.paths(outputs)) {
      Path file = SolutionReader.fileAt(path);
      if (Files.isRegularFile(file)) {
        files.add(file);
      }
    }
    return this;
  }

  /** Takes every string for a name, whichever command it belongs to. */
  private void addScript(Path script, Path top) {
    String text;
    try {
      if (Files.size(script) > MOST_SCRIPT_BYTES || !scripts.add(script.toRealPath())) {
        return;
      }
      text = new String(Files.readAllBytes(script), StandardCharsets.UTF_8);
    } catch (IOException e) {
      // Gmsh cannot read it either, and says so.
      return;
    }
    Set<String> names = new LinkedHashSet<>();
    for (Matcher string = STRING.matcher(text); string.find(); ) {
      names.add(string.group(2));
    }
    for (String name : names) {
      for (Path file : beside(List.of(script, top), name)) {
        files.add(file);
        if (!DATA.matcher(name).matches()) {
          addScript(file, top);
        }
      }
    }
  }

  private static List<Path> beside(List<Path> scripts, String name) {
    List<Path> found = new ArrayList<>();
    try {
      for (Path script : scripts) {
        found.add(script.resolveSibling(name));
        // A script may join such a name to that of its folder.
        found.add(script.resolveSibling("./" + name).normalize());
      }
    } catch (InvalidPathException e) {
      // What cannot be a file's name is some other text.
    }
    return found.stream().filter(Files::isRegularFile).toList();
  }

  /** The input that a path leads to, by whatever links or spelling. */
  public Optional<Path> at(Path path) {
    return Files.exists(path)
        ? files.stream().filter(file -> Disk.isSameFile(file, path)).findFirst()
        : Optional.empty();
  }
}
