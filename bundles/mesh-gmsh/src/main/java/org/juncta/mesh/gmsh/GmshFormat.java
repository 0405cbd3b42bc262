package org.juncta.mesh.gmsh;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.juncta.api.mesh.RawMesh;

/** The kinds of file that go through Gmsh. */
enum GmshFormat {
  GEO(RawMesh.Origin.SCRIPT, "geo", "geo_unrolled"),
  STEP(RawMesh.Origin.CAD, "step", "stp"),
  IGES(RawMesh.Origin.CAD, "iges", "igs"),
  BREP(RawMesh.Origin.CAD, "brep");

  final RawMesh.Origin origin;

  @SuppressWarnings("ImmutableEnumChecker") // It is from List.of.
  final List<String> endings;

  GmshFormat(RawMesh.Origin origin, String... endings) {
    this.origin = origin;
    this.endings = List.of(endings);
  }

  static GmshFormat of(Path file) {
    String ending = file.toString().toLowerCase(Locale.ROOT).replaceFirst("(?s).*\\.", "");
    return Stream.of(values())
        .filter(format -> format.endings.contains(ending))
        .findFirst()
        .orElse(GEO);
  }

  /** As {@link org.juncta.mesh.gmsh.child.Protocol#FORMAT} has it. */
  String key() {
    return endings.get(0);
  }

  /** OpenCASCADE converts such a file from its own unit, by default to millimetres. */
  boolean hasUnit() {
    return this == STEP || this == IGES;
  }
}
