package org.juncta.it.physics;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.juncta.api.study.Case;
import org.juncta.geometry.Vector3;
import org.juncta.it.physics.Body.Face;

/** The base of tests with conducting sheets. */
abstract class MetalCases extends SolvingTest {
  static final String OBLIQUE =
      "wavenumber: 3\nsources: [" + planeWave(new Vector3(1, 2, 2), new Vector3(2, 1, -2)) + "]\n";

  static final Predicate<Face> ALL = face -> true;

  /** The faces between two bounded domains. */
  static final Predicate<Face> WALL = face -> face.behind() > 0 && face.front() > 0;

  /** A file of surfaces alone, with the chosen faces in the group "metal". */
  Case surfaces(Body body, Predicate<Face> kept, Predicate<Face> metal, String materials) {
    return surfacesWith(body, kept, metal, OBLIQUE + materials);
  }

  Case surfacesWith(Body body, Predicate<Face> kept, Predicate<Face> metal, String yaml) {
    List<String> lines =
        new ArrayList<>(
            List.of(
                """
                $MeshFormat
                2.2 0 8
                $EndMeshFormat
                $PhysicalNames
                1
                2 1 "metal"
                $EndPhysicalNames
                $Nodes\
                """,
                "" + body.nodes().size()));
    for (int n = 0; n < body.nodes().size(); n++) {
      Vector3 node = body.nodes().get(n);
      lines.add((n + 1) + " " + node.x() + " " + node.y() + " " + node.z());
    }
    List<Face> faces = body.flipped(new Random(1)).faces().stream().filter(kept).toList();
    lines.add("$EndNodes\n$Elements\n" + faces.size());
    for (int f = 0; f < faces.size(); f++) {
      Face face = faces.get(f);
      lines.add(
          (f + 1)
              + (metal.test(face) ? " 2 2 1 1 " : " 2 2 2 2 ")
              + (face.a() + 1)
              + " "
              + (face.b() + 1)
              + " "
              + (face.c() + 1));
    }
    lines.add("$EndElements");
    try {
      return caseOf(Files.write(fresh(".msh"), lines), yaml);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
