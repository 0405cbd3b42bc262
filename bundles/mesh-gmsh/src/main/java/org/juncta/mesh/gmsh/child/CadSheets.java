package org.juncta.mesh.gmsh.child;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The faces of a CAD file that are in no solid, with the names that a case may call them by. */
final class CadSheets {
  /** Those that STEP has names for, by their red, green and blue. */
  private static final Map<String, String> COLOURS =
      Map.of(
          "000000", "black", "ff0000", "red", "00ff00", "green", "0000ff", "blue", "ffff00",
          "yellow", "ff00ff", "magenta", "00ffff", "cyan", "ffffff", "white");

  private static final int MOST_LISTED = 6;

  /** A case's name for whatever it does not name. */
  private static final String ANY = "*";

  private final Map<Integer, List<String>> names = new TreeMap<>();

  CadSheets(Gmsh gmsh, String fileName) {
    for (int face : gmsh.looseSurfaces()) {
      String colour =
          gmsh.colour(2, face).map(rgb -> COLOURS.getOrDefault(rgb, "rgb-" + rgb)).orElse("");
      names.put(
          face,
          Stream.of(CadImport.label(gmsh, 2, face), colour, "face-" + (names.size() + 1), fileName)
              .filter(name -> !name.isEmpty())
              .distinct()
              .toList());
    }
  }

  /** Removes the faces that have none of these names, and says so. */
  void keepOnly(Gmsh gmsh, List<String> wanted) {
    Set<String> asked = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    wanted.forEach(name -> asked.add(name.strip()));
    List<Integer> others =
        names.keySet().stream()
            .filter(face -> namesOf(face).stream().noneMatch(asked::contains))
            .toList();
    if (asked.contains(ANY)) {
      others.forEach(
          face -> names.put(face, Stream.concat(namesOf(face).stream(), Stream.of(ANY)).toList()));
    } else if (!others.isEmpty()) {
      String listed =
          others.stream()
              .limit(MOST_LISTED)
              .map(face -> String.join(" or ", namesOf(face)))
              .collect(Collectors.joining("; "));
      System.err.println(
          Protocol.SKIPPED
              + others.size()
              + (others.size() == 1 ? " face" : " faces")
              + " in no solid ("
              + listed
              + (others.size() > MOST_LISTED ? "; …)" : ")"));
      int[] pairs = others.stream().flatMapToInt(face -> IntStream.of(2, face)).toArray();
      gmsh.call("ModelOccRemove", pairs, (long) pairs.length, 1);
      others.forEach(names::remove);
    }
  }

  int[] faces() {
    return names.keySet().stream().mapToInt(Integer::intValue).toArray();
  }

  List<String> namesOf(int face) {
    return names.getOrDefault(face, List.of());
  }
}
