package org.juncta.mesh.gmsh;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.juncta.mesh.gmsh.GeoScript.Kind;
import org.juncta.mesh.gmsh.GeoScript.Token;

/**
 * Reads a script and every script that it loads, and objects to whatever runs a program or might.
 * Branches are not evaluated: a command counts even where it would never be reached.
 */
final class ShellGuard {
  private static final int MOST_BYTES = 32 << 20;
  private static final int MOST_FILES = 1000;

  private static final String PROGRAM_WORDS =
      "SystemCall|NonBlockingSystemCall|OnelabRun|ExternalProcess";

  /** These compute a command's name, run a string, or write to a file that is named elsewhere. */
  private static final String OPAQUE_WORDS =
      "StringToName|S2N|ParameterCommand|LogFileName|Bubbles|BoundaryAngles|NearToFarField|VoroMetal";

  private static final Pattern RUNS_PROGRAM = Pattern.compile("System|" + PROGRAM_WORDS);
  private static final Pattern OPAQUE = Pattern.compile(OPAQUE_WORDS);

  /** Plain English words count only where a string, or a function that makes one, could follow. */
  private static final Pattern COMMAND_IN_PROSE =
      Pattern.compile(
          PROGRAM_WORDS
              + "|"
              + OPAQUE_WORDS
              + "|Printf|(?:System|Include|Merge|MergeWithBoundingBox|Save|Print)"
              + "(?=[ \\t]*+(?:$|[\"'/A-Z\\r\\n\\f]))");

  /** Gmsh reads a merged file of any other ending as a script, unless it starts like a mesh. */
  private static final Pattern DATA =
      Pattern.compile(
          ".*\\.(?:brep|stl|STL|step|STEP|stp|STP|iges|IGES|igs|IGS|unv|vtk|bdf|nas|ply|mesh|med)");

  private static final Pattern PROGRAM = Pattern.compile("(?i).*\\.(?:gz|py|m|exe|pro)");

  private enum Use {
    INCLUDE,
    MERGE,
    WRITE
  }

  private record Mention(Use use, String name, String place) {}

  private final List<Mention> mentions = new ArrayList<>();
  private final List<String> objections = new ArrayList<>();
  private final List<String> commandsInProse = new ArrayList<>();
  private final Set<Path> folders = new LinkedHashSet<>();
  private final Set<Path> scripts = new HashSet<>();
  private final Set<String> words = new HashSet<>();
  private boolean irregular;

  ShellGuard(Path file) {
    mentions.add(new Mention(Use.MERGE, file.toAbsolutePath().toString(), file.toString()));
    try {
      folders.add(folderOf(file));
      followMentions();
      checkWrites();
    } catch (IOException | InvalidPathException e) {
      objections.add(file + " or a file that it loads cannot be checked (" + e.getMessage() + ")");
    }
    if (irregular) {
      objections.addAll(commandsInProse);
    }
  }

  /** What is wrong and where, if anything is. */
  Optional<String> objection() {
    return objections.stream().findFirst();
  }

  /** False if no script can refer to this variable. A name a_1 may be written a~{1}. */
  boolean mayUse(String variable) {
    return words.contains(variable) || (words.contains("~") && variable.contains("_"));
  }

  /** Macros and Include blur which script a name is relative to, so every folder is tried. */
  private void followMentions() throws IOException {
    int known = -1;
    while (known < scripts.size() && objections.isEmpty()) {
      known = scripts.size();
      for (Mention mention : List.copyOf(mentions)) {
        for (Path folder : List.copyOf(folders)) {
          if (mention.use == Use.INCLUDE) {
            read(folder.resolve(mention.name));
          } else if (mention.use == Use.MERGE) {
            merge(folder.resolve(mention.name), mention.place);
          }
        }
      }
    }
  }

  private void merge(Path file, String place) throws IOException {
    if (PROGRAM.matcher(file.toString()).matches()) {
      objections.add(place + ": merging " + file.getFileName() + " can start a program");
    }
    for (Path next = file; Files.exists(next); next = Path.of(next + ".opt")) {
      if (!DATA.matcher(next.toString()).matches() && !head(next, 11).equals("$MeshFormat")) {
        read(next);
      }
    }
  }

  private void read(Path file) throws IOException {
    if (!Files.exists(file) || !scripts.add(folderOf(file).resolve(file.getFileName()))) {
      return;
    }
    folders.add(folderOf(file));
    String text = head(file, MOST_BYTES + 1);
    if (text.length() > MOST_BYTES || scripts.size() > MOST_FILES) {
      throw new IOException("more than 32 MB in one script, or more than 1,000 scripts");
    }
    GeoScript script = new GeoScript(text);
    irregular |= script.mayBeReadOtherwise();
    script
        .jumpThatMayFuseWords()
        .ifPresent(jump -> doubt(place(file, jump), "the line is very long or unfinished"));
    for (Token token : script.prose()) {
      Matcher command = COMMAND_IN_PROSE.matcher(token.text());
      if (command.find()) {
        commandsInProse.add(
            place(file, token)
                + ": Gmsh's loops and branches can jump into this comment or string, which holds "
                + command.group());
      }
    }
    List<Token> code = script.code();
    for (int i = 0; i < code.size(); i++) {
      Token token = code.get(i);
      if (token.kind() == Kind.WORD || token.is("~")) {
        words.add(token.text());
        inspect(file, token, code.subList(i + 1, code.size()));
      }
    }
  }

  private void inspect(Path file, Token word, List<Token> rest) {
    String name = word.text();
    String place = place(file, word);
    if (RUNS_PROGRAM.matcher(name).matches()) {
      objections.add(place + ": " + name + " runs another program");
    } else if (OPAQUE.matcher(name).matches()
        || name.matches("(?:EndIf|EndFor|Else|Return)\\d.*")) {
      doubt(place, "it uses " + name);
    } else if (name.equals("Include")) {
      mention(Use.INCLUDE, word, rest, place);
    } else if (name.equals("Merge") || name.equals("MergeWithBoundingBox")) {
      mention(Use.MERGE, word, rest, place);
    } else if (name.equals("Save") || (name.equals("Print") && !startsWith(rest, "."))) {
      mention(Use.WRITE, word, rest, place);
    } else if (name.equals("Printf")) {
      List<Token> after = afterArguments(rest);
      while (startsWith(after, ">") && startsWith(after.subList(1, after.size()), ">")) {
        after = after.subList(1, after.size());
      }
      if (startsWith(after, ">")) {
        mention(Use.WRITE, after.get(0), after.subList(1, after.size()), place);
      }
    }
  }

  /** A file's name must be one string, on the line of its command. */
  private void mention(Use use, Token command, List<Token> rest, String place) {
    if (rest.size() < 2
        || rest.get(0).kind() != Kind.STRING
        || !rest.get(1).is(";")
        || rest.get(1).line() != command.line()) {
      doubt(place, "the file after " + command.text() + " is not named by a plain string");
      return;
    }
    byte[] bytes = rest.get(0).text().getBytes(StandardCharsets.ISO_8859_1);
    String name = new String(bytes, StandardCharsets.UTF_8);
    if (name.contains("\uFFFD") || (File.separatorChar == '/' && name.matches(".:.*|.*\\\\.*"))) {
      doubt(place, "the file's name is not UTF-8, or is written for Windows");
    } else if (!name.isEmpty()) {
      mentions.add(new Mention(use, name, place));
    }
  }

  /** A script could write a command into a file that Gmsh has yet to read, itself included. */
  private void checkWrites() throws IOException {
    Set<String> loaded = new HashSet<>();
    mentions.stream().filter(m -> m.use != Use.WRITE).forEach(m -> loaded.add(baseName(m)));
    for (Mention mention : mentions) {
      String name = baseName(mention);
      if (mention.use == Use.WRITE
          && (loaded.contains(name) || name.endsWith(".opt") || linksToScript(mention))) {
        doubt(
            mention.place, "it writes " + mention.name + ", which Gmsh may then read as a script");
      }
    }
  }

  private boolean linksToScript(Mention mention) throws IOException {
    for (Path folder : folders) {
      Path target = folder.resolve(mention.name);
      for (Path script : scripts) {
        if (Files.isSymbolicLink(target)
            || (Files.exists(target) && Files.isSameFile(target, script))) {
          return true;
        }
      }
    }
    return false;
  }

  private void doubt(String place, String reason) {
    objections.add(place + ": there is no telling whether this runs a shell command, as " + reason);
  }

  private static List<Token> afterArguments(List<Token> tokens) {
    int depth = 0;
    for (int i = 0; i < tokens.size() && !tokens.get(i).is(";"); i++) {
      depth += tokens.get(i).is("(") ? 1 : tokens.get(i).is(")") ? -1 : 0;
      if (depth == 0) {
        return tokens.subList(i + 1, tokens.size());
      }
    }
    return List.of();
  }

  private static boolean startsWith(List<Token> tokens, String symbol) {
    return !tokens.isEmpty() && tokens.get(0).is(symbol);
  }

  private static String baseName(Mention mention) {
    return new File(mention.name).getName().toLowerCase(Locale.ROOT);
  }

  private static String place(Path file, Token token) {
    return file + ", line " + token.line();
  }

  private static Path folderOf(Path file) throws IOException {
    return Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file).toRealPath();
  }

  private static String head(Path file, int bytes) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException(file + " is not a plain file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(bytes), StandardCharsets.ISO_8859_1);
    }
  }
}
