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
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.juncta.mesh.gmsh.GeoScript.Token;
import org.juncta.mesh.gmsh.GeoScript.TokenKind;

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

  private static final Pattern PLAIN = Pattern.compile("[-+\\w .]*\\w");

  private static final Pattern TINY_NUMBER =
      Pattern.compile(
          "[\\d.][eE]-0*(?:[4-9]|[1-9]\\d)|\\.0000|\\.\\d{7}|\\^[ (]*-|/[ (]*1[eE]\\+?0*[4-9]");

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

  /** Every file that Gmsh may open for reading, whether or not it exists yet. */
  private final Set<Path> loaded = new HashSet<>();

  /** The same for each command. */
  private final Map<Mention, Set<Path>> candidates = new LinkedHashMap<>();

  private final Set<String> words = new HashSet<>();
  private boolean irregular;
  private boolean openCascade;
  private boolean tinyNumbers;

  ShellGuard(Path file) {
    mentions.add(new Mention(Use.MERGE, file.toAbsolutePath().toString(), file.toString()));
    try {
      folders.addAll(foldersOf(file));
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

  /** Whether any of the scripts writes a file. */
  boolean writes() {
    return mentions.stream().anyMatch(mention -> mention.use == Use.WRITE);
  }

  boolean usesOpenCascade() {
    return openCascade;
  }

  /** Whether a number that is written in a script may be below 1e-3. */
  boolean hasTinyNumbers() {
    return tinyNumbers;
  }

  /** False if no script can refer to this variable. A name a_1 may be written a~{1}. */
  boolean mayUse(String variable) {
    return words.contains(variable) || (words.contains("~") && variable.contains("_"));
  }

  /** Macros and Include blur which script a name is relative to, so every folder is tried. */
  private void followMentions() throws IOException {
    int known = -1;
    while (known < scripts.size() + folders.size() && objections.isEmpty()) {
      known = scripts.size() + folders.size();
      if (folders.size() > MOST_FILES) {
        throw new IOException("scripts in more than 1,000 folders");
      }
      for (Mention mention : List.copyOf(mentions)) {
        for (Path folder : List.copyOf(folders)) {
          Path file = folder.resolve(mention.name);
          candidates.computeIfAbsent(mention, key -> new HashSet<>()).addAll(Destinations.of(file));
          if (mention.use == Use.INCLUDE) {
            load(file, false);
          } else if (mention.use == Use.MERGE) {
            merge(file, mention.place);
          }
        }
      }
    }
  }

  private void merge(Path file, String place) throws IOException {
    if (PROGRAM.matcher(file.toString()).matches()) {
      objections.add(place + ": merging " + file.getFileName() + " can start a program");
    }
    Path next = file;
    while (load(next, true)) {
      next = Path.of(next + ".opt");
    }
  }

  /** Returns whether there is such a file. */
  private boolean load(Path file, boolean mayBeData) throws IOException {
    boolean found = false;
    for (Path target : Destinations.of(file)) {
      loaded.add(target);
      if (Files.exists(target)) {
        found = true;
        if (!mayBeData || !isData(file, target)) {
          folders.addAll(foldersOf(file));
          read(target);
        }
      }
    }
    return found;
  }

  private static boolean isData(Path named, Path target) throws IOException {
    return DATA.matcher(named.toString()).matches() || head(target, 11).equals("$MeshFormat");
  }

  private void read(Path file) throws IOException {
    if (!scripts.add(file)) {
      return;
    }
    String text = head(file, MOST_BYTES + 1);
    if (text.length() > MOST_BYTES || scripts.size() > MOST_FILES) {
      throw new IOException("more than 32 MB in one script, or more than 1,000 scripts");
    }
    GeoScript script = new GeoScript(text);
    irregular |= script.mayBeReadOtherwise();
    openCascade |= script.code().stream().anyMatch(token -> token.text().equals("OpenCASCADE"));
    tinyNumbers |= TINY_NUMBER.matcher(text).find();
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
      if (token.kind() == TokenKind.WORD || token.is("~")) {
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
        || rest.get(0).kind() != TokenKind.STRING
        || !rest.get(1).is(";")
        || rest.get(1).line() != command.line()) {
      doubt(place, "the file after " + command.text() + " is not named by a plain string");
      return;
    }
    String name = rest.get(0).fileName();
    if (name.matches(".:(?![/\\\\]).*")) {
      doubt(place, "the file's name starts at a drive's current folder");
    } else if (name.contains("\uFFFD")
        || (File.separatorChar == '/' && name.matches(".:.*|.*\\\\.*"))) {
      doubt(place, "the file's name is not UTF-8, or is written for Windows");
    } else if (!name.isEmpty()) {
      mentions.add(new Mention(use, name, place));
    }
  }

  /** A script could write a command into a file that Gmsh has yet to read, itself included. */
  private void checkWrites() throws IOException {
    // A mesh or a CAD file that is there stays one, whatever part Gmsh saves over it.
    Set<Path> unchecked = new HashSet<>(scripts);
    candidates.forEach(
        (mention, files) -> {
          if (mention.use != Use.WRITE && files.stream().noneMatch(Files::exists)) {
            unchecked.addAll(files);
          }
        });
    for (Map.Entry<Mention, Set<Path>> write : candidates.entrySet()) {
      Mention mention = write.getKey();
      for (Path target : mention.use == Use.WRITE ? write.getValue() : Set.<Path>of()) {
        if (isLoaded(target) || unchecked.stream().anyMatch(file -> mayYield(target, file))) {
          doubt(
              mention.place,
              "it writes " + mention.name + ", which Gmsh may then read as a script");
        }
      }
    }
  }

  private boolean isLoaded(Path target) throws IOException {
    for (Path file : loaded) {
      if (baseName(file).equals(baseName(target))
          || (Files.exists(file) && Files.exists(target) && Files.isSameFile(file, target))) {
        return true;
      }
    }
    return baseName(target).endsWith(".opt");
  }

  /**
   * Whether writing one file may make another. Gmsh numbers the parts of what it saves, and some
   * systems give a name with unusual characters a second spelling.
   */
  private static boolean mayYield(Path written, Path file) {
    String name = baseName(written);
    int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
    String part =
        Pattern.quote(name.substring(0, dot))
            + "[-_]\\d[-_\\d]*"
            + Pattern.quote(name.substring(dot));
    return baseName(file).matches(part)
        || (dot < name.length() && baseName(file).startsWith(name + "."))
        || (!Files.exists(file)
            && !(PLAIN.matcher(name).matches() && PLAIN.matcher(baseName(file)).matches()));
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

  private static String baseName(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
  }

  private static String place(Path file, Token token) {
    return file + ", line " + token.line();
  }

  private static List<Path> foldersOf(Path file) throws IOException {
    return Destinations.of(Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file));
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
