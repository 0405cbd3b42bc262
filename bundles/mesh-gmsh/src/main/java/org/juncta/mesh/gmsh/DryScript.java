package org.juncta.mesh.gmsh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.juncta.mesh.gmsh.GeoScript.Token;
import org.juncta.mesh.gmsh.GeoScript.TokenKind;

/**
 * Copies a script without the commands that mesh or write, so that it can safely run again. Halved
 * sizes stand in for a refinement.
 */
final class DryScript {
  private static final Set<String> LEFT_OUT =
      Set.of(
          "Mesh",
          "RefineMesh",
          "RecombineMesh",
          "OptimizeMesh",
          "PartitionMesh",
          "SetOrder",
          "Save",
          "Print",
          "Printf",
          "CreateDir",
          "System",
          "SystemCall",
          "NonBlockingSystemCall");

  private final Path folder;
  private final double magnification;
  private final Map<Path, Path> copies = new HashMap<>();
  private boolean meshesItself;

  DryScript(Path folder) {
    this(folder, 1);
  }

  /** The copies go into {@code folder}, and draw the model so many times as large. */
  DryScript(Path folder, double magnification) {
    this.magnification = magnification;
    this.folder = folder;
  }

  /** Empty unless the copy is sure to run no program and to write no file. */
  Optional<Path> copyOf(Path script) {
    try {
      Path copy = copy(script.toAbsolutePath());
      ShellGuard guard = new ShellGuard(copy);
      return guard.objection().isEmpty() && !guard.writes() ? Optional.of(copy) : Optional.empty();
    } catch (IOException | InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** Whether a script that was copied has a Mesh command. */
  boolean meshesItself() {
    return meshesItself;
  }

  private Path copy(Path script) throws IOException {
    Path known = copies.get(script.toRealPath());
    if (known != null) {
      return known;
    }
    Path copy = folder.resolve("dry-" + copies.size() + ".geo");
    copies.put(script.toRealPath(), copy);
    Files.writeString(copy, dried(script), ISO_8859_1);
    Path options = Path.of(script + ".opt");
    if (Files.isRegularFile(options)) {
      Files.writeString(Path.of(copy + ".opt"), dried(options), ISO_8859_1);
    }
    return copy;
  }

  private String dried(Path script) throws IOException {
    String text = Files.readString(script, ISO_8859_1);
    if (magnification != 1) {
      text =
          ScaledScript.of(text, magnification)
              .orElseThrow(() -> new IOException(script + " cannot be scaled"));
    }
    List<Token> code = new GeoScript(text).code();
    StringBuilder dry = new StringBuilder();
    int copied = 0;
    for (int i = 0; i + 1 < code.size(); i++) {
      Token token = code.get(i);
      String before = i == 0 ? "" : code.get(i - 1).text();
      if (isLeftOut(before, token, code.get(i + 1))) {
        meshesItself |= token.text().equals("Mesh");
        while (i + 1 < code.size() && !code.get(i).is(";")) {
          i++;
        }
        dry.append(text, copied, token.start());
        if (token.text().equals("RefineMesh")) {
          dry.append("Mesh.MeshSizeFactor /= 2;");
        }
        copied = code.get(i).start() + 1;
      } else if (token.kind() == TokenKind.STRING) {
        dry.append(text, copied, token.start() + 1).append(relocated(script, before, token));
        copied = token.start() + 1 + token.text().length();
      }
    }
    return dry.append(text, Math.min(copied, text.length()), text.length()).toString();
  }

  /** Mesh and Print also start the names of options, and Mesh ends two other commands. */
  private static boolean isLeftOut(String before, Token token, Token after) {
    return token.kind() == TokenKind.WORD
        && LEFT_OUT.contains(token.text())
        && !after.is(".")
        && !List.of("Background", "Coherence").contains(before);
  }

  /** A string that names a file beside the script must name it from the copy's folder too. */
  private String relocated(Path script, String command, Token token) throws IOException {
    String string = token.text();
    Path file;
    try {
      file = script.resolveSibling(token.fileName());
    } catch (InvalidPathException noFile) {
      return string;
    }
    if (!Files.isRegularFile(file)) {
      return string;
    }
    boolean isScript = command.equals("Include") || string.endsWith(".geo");
    return new String((isScript ? copy(file) : file).toString().getBytes(UTF_8), ISO_8859_1);
  }
}
