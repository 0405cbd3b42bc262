package org.juncta.mesh.gmsh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.juncta.mesh.gmsh.GeoScript.Token;
import org.juncta.mesh.gmsh.GeoScript.TokenKind;

/**
 * Rewrites a script so that it draws its model larger by a factor. Its variables keep their values:
 * a length is multiplied where a command takes it, and divided where a query gives it.
 */
final class ScaledScript {
  /** These take or give lengths in ways that are not followed here. */
  private static final Set<String> UNFOLLOWED =
      Set.of(
          "Affine",
          "BoundingBoxSize",
          "CenterOfMass",
          "Closest",
          "Coordinates",
          "Levelset",
          "Mass",
          "MatrixOfInertia",
          "MaxX",
          "MaxY",
          "MaxZ",
          "Merge",
          "MergeWithBoundingBox",
          "MinX",
          "MinY",
          "MinZ",
          "OffsetCurve",
          "Parametric",
          "Plugin",
          "PolarSphere",
          "ShapeFromFile",
          "ThickSolid");

  /**
   * @param lengths how many of the first arguments are lengths; angles follow
   * @param least with fewer arguments, they are the tags of points
   */
  private record Primitive(int lengths, int least) {}

  private static final Map<String, Primitive> PRIMITIVES =
      Map.ofEntries(
          Map.entry("Circle", new Primitive(4, 4)),
          Map.entry("Ellipse", new Primitive(5, 5)),
          Map.entry("Rectangle", new Primitive(6, 5)),
          Map.entry("Disk", new Primitive(5, 4)),
          Map.entry("Sphere", new Primitive(4, 4)),
          Map.entry("Box", new Primitive(6, 6)),
          Map.entry("Block", new Primitive(6, 6)),
          Map.entry("Cylinder", new Primitive(7, 7)),
          Map.entry("Cone", new Primitive(8, 8)),
          Map.entry("Torus", new Primitive(5, 5)),
          Map.entry("Wedge", new Primitive(7, 6)));

  private static final Pattern LENGTH_OPTION =
      Pattern.compile(
          "[XYZ](Min|Max|Center|Axis|[12])|(Dist|Size|Lc)(Min|Max)|V(In|Out)|Radius|Thickness|Delta"
              + "|(Inner|Outer)[RV][12]|[RV][12]_\\w+|ToleranceBoolean");

  /** The arguments of the primitive at hand. */
  private static final String LIST = "junctaArguments";

  private record Splice(int from, int to, String text) {}

  private final String text;
  private final List<Token> code;
  private final String factor;
  private final List<Splice> edits = new ArrayList<>();
  private boolean isFollowed = true;

  private ScaledScript(String text, double factor) {
    this.text = text;
    this.factor = Double.toString(factor);
    code = new GeoScript(text).code();
  }

  /** Empty if the script has a length that cannot be followed. */
  static Optional<String> of(String text, double factor) {
    ScaledScript script = new ScaledScript(text, factor);
    for (int i = 0; i < script.code.size() && script.isFollowed; i++) {
      if (script.code.get(i).kind() == TokenKind.WORD) {
        script.rewrite(i);
      }
    }
    return script.isFollowed ? Optional.of(script.edited()) : Optional.empty();
  }

  private void rewrite(int at) {
    String word = word(at);
    Primitive primitive = PRIMITIVES.get(word);
    if (primitive != null && is(at + 1, "(") && !word(at - 1).equals("Physical")) {
      primitive(at, primitive);
    } else if (word.equals("Point") && is(at + 1, "(") && !word(at - 1).equals("Physical")) {
      // It takes a vector, and no list.
      multiplyAll(after(at + 1) + 1);
    } else if (is(at - 1, ".") && is(at + 1, "=") && LENGTH_OPTION.matcher(word).matches()) {
      multiply(at + 2, end(at, ";"));
    } else if (is(at - 1, ".") && is(at + 1, "=") && word.equals("F")) {
      formula(at + 2);
    } else {
      command(at, word);
    }
  }

  private void command(int at, String word) {
    switch (word) {
      case "Translate", "Rotate", "Dilate", "Extrude" -> motion(at + 1, word);
      case "Symmetry" -> multiplyItem(at + 1, 3);
      case "Fillet" -> multiplyAll(after(after(at + 1)));
      case "Chamfer" -> multiplyAll(after(after(after(at + 1))));
      case "MeshSize", "Length" -> multiply(after(at + 1) + 1, end(at, ";"));
      case "BoundingBox" -> boundingBox(at);
      case "Point" -> pointQuery(at);
      default -> isFollowed &= !UNFOLLOWED.contains(word);
    }
  }

  /** The arguments go through a list, since one of them may stand for several numbers. */
  private void primitive(int at, Primitive primitive) {
    int first = after(at + 1) + 1;
    int end = is(first, "{") ? after(first) : end(first, ";");
    isFollowed &= is(first - 1, "=");
    String some =
        "%1$s[{0:(#%1$s[] < %2$d ? #%1$s[] : %2$d) - 1}]".formatted(LIST, primitive.lengths);
    String scaling =
        "%1$s = (#%2$s[] < %3$d ? 1 : %4$s) * %1$s".formatted(some, LIST, primitive.least, factor);
    String head = text.substring(start(at), start(first));
    edits.add(new Splice(start(at), start(first), LIST + "[] = "));
    insert(end, "; " + scaling + "; " + head + "{" + LIST + "[]}");
  }

  /** A vector, or a list of vectors and numbers of which only some are lengths. */
  private void motion(int open, String word) {
    List<Integer> items = items(open);
    if (word.equals("Extrude") && is(end(open + 1, ";"), ";")) {
      // Along a wire; or along the normals, by the heights of layers.
      isFollowed &= word(after(open)).equals("Using");
    } else if (!is(open + 1, "{")) {
      isFollowed &= word.equals("Translate") || word.equals("Extrude");
      multiplyAll(open);
    } else if (word.equals("Dilate")) {
      multiplyAll(open + 1);
    } else if (items.size() >= 4) {
      // The point on the axis is last but for the angle, and a twist starts with a translation.
      multiplyAll(items.get(items.size() - 3));
      if (items.size() == 5) {
        multiplyAll(open + 1);
      }
    }
  }

  private void boundingBox(int at) {
    if (word(at - 1).equals("In") && is(at + 1, "{")) {
      multiplyAll(at + 1);
    } else if (word(at - 1).equals("In")) {
      insert(at + 1, " " + factor + " * ");
    } else {
      isFollowed &= !word(at + 1).isEmpty();
      insert(at, "(1 / " + factor + ") * ");
    }
  }

  /** {@code Point{1}} is three coordinates, unless it is a shape or the target of a command. */
  private void pointQuery(int at) {
    boolean isValue =
        is(at - 1, "=")
            || is(at - 1, ",")
            || (is(at - 1, "{") && !is(after(at + 1), ";") && word(after(at + 1)).isEmpty());
    isFollowed &=
        !is(at + 1, "{") || Stream.of("-", "+", "*", "/", "(").noneMatch(sign -> is(at - 1, sign));
    if (is(at + 1, "{") && !is(at + 2, ":") && isValue) {
      insert(at, "(1 / " + factor + ") * ");
    }
  }

  /** Of a size field, in the coordinates and in other fields. */
  private void formula(int first) {
    List<Token> strings =
        code.subList(Math.min(first, code.size()), end(first, ";")).stream()
            .filter(token -> token.kind() == TokenKind.STRING)
            .toList();
    isFollowed &= strings.size() == 1;
    for (Token string : strings) {
      String inner = string.text().replaceAll("\\b([xyz]|F\\d+)\\b", "($1/" + factor + ")");
      edits.add(
          new Splice(
              string.start() + 1,
              string.start() + 1 + string.text().length(),
              factor + "*(" + inner + ")"));
    }
  }

  private void multiplyAll(int open) {
    for (int item = 0; item + 1 < items(open).size(); item++) {
      multiplyItem(open, item);
    }
    // Gmsh can add vectors.
    isFollowed &= !is(after(open), "+") && !is(after(open), "-");
  }

  private void multiplyItem(int open, int item) {
    List<Integer> items = items(open);
    if (item + 1 < items.size()) {
      multiply(items.get(item), items.get(item + 1) - 1);
    }
  }

  private void multiply(int from, int to) {
    // A whole list takes no parentheses.
    boolean isList = (is(to - 2, "[") && is(to - 1, "]")) || (is(to - 2, "(") && is(to - 1, ")"));
    insert(from, factor + (isList ? " * " : " * ("));
    insert(to, isList ? "" : ")");
  }

  /** Where each item between braces starts, and then what follows the braces. */
  private List<Integer> items(int open) {
    isFollowed &= is(open, "{");
    List<Integer> starts = new ArrayList<>(List.of(open + 1));
    int close = after(open) - 1;
    for (int comma = end(open + 1, ","); comma < close; comma = end(comma + 1, ",")) {
      starts.add(comma + 1);
    }
    starts.add(close + 1);
    return starts;
  }

  /** The first such symbol outside brackets, or else the bracket that closes around the start. */
  private int end(int from, String symbol) {
    int depth = 0;
    for (int at = from; at < code.size(); at++) {
      depth += is(at, "{") || is(at, "(") || is(at, "[") ? 1 : 0;
      depth -= is(at, "}") || is(at, ")") || is(at, "]") ? 1 : 0;
      if (depth < 0 || (depth == 0 && is(at, symbol))) {
        return at;
      }
    }
    return code.size();
  }

  /** What follows the bracket that matches this one. */
  private int after(int open) {
    return end(open + 1, "") + 1;
  }

  private boolean is(int at, String symbol) {
    return at >= 0 && at < code.size() && code.get(at).is(symbol);
  }

  private String word(int at) {
    return at >= 0 && at < code.size() && code.get(at).kind() == TokenKind.WORD
        ? code.get(at).text()
        : "";
  }

  private int start(int at) {
    return at < code.size() ? code.get(at).start() : text.length();
  }

  private void insert(int before, String addition) {
    edits.add(new Splice(start(before), start(before), addition));
  }

  private String edited() {
    edits.sort(Comparator.comparingInt(Splice::from).thenComparingInt(Splice::to));
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Splice edit : edits) {
      result.append(text, copied, Math.max(copied, edit.from)).append(edit.text);
      copied = Math.max(copied, edit.to);
    }
    return result.append(text, copied, text.length()).toString();
  }
}
