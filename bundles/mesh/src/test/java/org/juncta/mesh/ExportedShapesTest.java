package org.juncta.mesh;

import static org.juncta.mesh.Checks.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.mesh.MeshOptions;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.Edges;
import org.juncta.geometry.Triangle;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Seeded prisms through the readers of OBJ, PLY, UNV and COMSOL's text, and through the remesher.
 */
@Timeout(120)
class ExportedShapesTest {
  @TempDir Path folder;

  private static void assertVolume(
      double expected, Skeleton skeleton, double tolerance, String what) {
    assertEquals(2, skeleton.domains().size(), what);
    assertEquals(
        1,
        Arrays.stream(Checks.volumes(skeleton)).map(Math::abs).max().orElseThrow() / expected,
        tolerance,
        what);
  }

  @ParameterizedTest
  @ValueSource(strings = {"obj", "ply", "mphtxt", "unv"})
  void everySpellingGivesTheVolume(String ending) throws IOException {
    for (int seed = 0; seed < 60; seed++) {
      Prism prism = Prism.drawn(seed);
      Path file = Files.write(folder.resolve(seed + "." + ending), prism.as(ending, seed));
      assertVolume(prism.volume(), new Loading().load(file), 1e-9, "seed " + seed);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"obj", "ply", "mphtxt", "unv"})
  void aCutFileIsRefusedOrWholeAndAGarbledOneRefusedOrSound(String ending) throws IOException {
    Random random = new Random(2);
    int refused = 0;
    for (int seed = 0; seed < 400; seed++) {
      Prism prism = Prism.drawn(seed);
      byte[] bytes = prism.as(ending, seed / 2);
      int at = random.nextInt(bytes.length);
      boolean isCut = seed % 2 == 0;
      bytes[at] = isCut ? bytes[at] : (byte) random.nextInt(256);
      Path file =
          Files.write(
              folder.resolve(seed + "." + ending), isCut ? Arrays.copyOf(bytes, at) : bytes);
      try {
        Skeleton skeleton = new Loading().load(file);
        Checks.assertSound(skeleton);
        if (isCut) {
          assertVolume(prism.volume(), skeleton, 1e-9, "seed " + seed);
        }
      } catch (BadInputException e) {
        assertSays(e.getMessage(), file.toString());
        refused++;
      }
    }
    assertTrue(refused > 200, refused + " refused");
  }

  @Test
  void aSizeDoesNotCloseANarrowGap() throws IOException {
    Vector3 sides = new Vector3(1, 1, 1);
    List<Path> files =
        List.of(
            box("left", new Vector3(900, 0, 0), sides),
            box("right", new Vector3(901.00015, 0, 0), sides));
    Skeleton skeleton =
        new MeshLoader().load(files, MeshOptions.DEFAULT.withSizesUpTo(0.4), Monitor.SILENT);
    assertTrue(
        IntStream.range(0, skeleton.mesh().triangleCount()).allMatch(t -> skeleton.front(t) == 0));
  }

  @Test
  void aCrackIsFoundAndANarrowStripIsNone() {
    double[] places = {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, -1e-4, 0, 1, -1e-4, 0, 0, -1, 0};
    TriangleMesh cracked = new TriangleMesh(places, new int[] {0, 1, 2, 3, 4, 5});
    TriangleMesh strip = new TriangleMesh(places, new int[] {0, 1, 3, 3, 4, 1});
    assertTrue(Cracks.find(cracked, new Edges(cracked), t -> true).isPresent());
    assertTrue(Cracks.find(strip, new Edges(strip), t -> true).isEmpty());
  }

  @Test
  void aHeaderThatClaimsTooMuchIsRefusedAtOnce() throws IOException {
    String text =
        new String(Prism.drawn(1).ply(0), StandardCharsets.UTF_8)
            .replaceFirst("vertex \\d+", "vertex 2000000000");
    assertSays(
        new Loading().refusal(Files.writeString(folder.resolve("huge.ply"), text)), "huge.ply");
    String ring = "v 0 0 0\nf" + " 1".repeat(1001) + "\n";
    assertSays(
        new Loading().refusal(Files.writeString(folder.resolve("ring.obj"), ring)),
        "from 3 to 1000");
  }

  @Test
  void aNewMeshKeepsTheShapeAndHasTheSize() throws IOException {
    for (int seed = 0; seed < 25; seed++) {
      Prism prism = Prism.drawn(seed);
      Path file = Files.write(folder.resolve(seed + ".obj"), prism.obj(0));
      double size = 0.3 * prism.size();
      Skeleton skeleton =
          new MeshLoader()
              .load(List.of(file), MeshOptions.DEFAULT.withSizesUpTo(size), Monitor.SILENT);
      Checks.assertSound(skeleton);
      // Only folds of under 10° may be rounded off.
      assertVolume(prism.volume(), skeleton, 2e-3, "seed " + seed);
      assertEquals(0.9, skeleton.edges().meanLength() / size, 0.3, "seed " + seed);
      for (int t = 0; t < skeleton.mesh().triangleCount(); t++) {
        Triangle triangle = skeleton.mesh().triangle(t);
        assertTrue(
            triangle.longestEdge() < 1.6 * size
                && triangle.area() > 0.08 * Math.pow(triangle.longestEdge(), 2),
            "seed " + seed + ": " + triangle);
      }
    }
  }

  @Test
  void boxesThatTouchAnywhereOnAFaceShareIt() throws IOException {
    Random random = new Random(3);
    for (int seed = 0; seed < 40; seed++) {
      // Tenths make edges and corners coincide often.
      Vector3 low =
          new Vector3(random.nextInt(13) / 10.0 - 0.4, random.nextInt(13) / 10.0 - 0.4, 1);
      Vector3 sides =
          new Vector3(0.5 + random.nextInt(9) / 10.0, 0.5 + random.nextInt(9) / 10.0, 0.4);
      Skeleton skeleton =
          new Loading()
              .load(box("lower", Vector3.ZERO, new Vector3(1, 1, 1)), box("upper", low, sides));
      double shared =
          IntStream.range(0, skeleton.mesh().triangleCount())
              .filter(t -> skeleton.behind(t) > 0 && skeleton.front(t) > 0)
              .mapToDouble(t -> skeleton.mesh().triangle(t).area())
              .sum();
      double expected =
          (Math.min(1, low.x() + sides.x()) - Math.max(0, low.x()))
              * (Math.min(1, low.y() + sides.y()) - Math.max(0, low.y()));
      assertEquals(3, skeleton.domains().size(), "seed " + seed);
      assertEquals(expected, shared, 1e-6, "seed " + seed);
    }
  }

  private Path box(String name, Vector3 low, Vector3 sides) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int c = 0; c < 8; c++) {
      text.append(
          "v %s %s %s\n"
              .formatted(
                  low.x() + (c & 1) * sides.x(),
                  low.y() + (c >> 1 & 1) * sides.y(),
                  low.z() + (c >> 2) * sides.z()));
    }
    return Files.writeString(
        folder.resolve(name + ".obj"),
        text + "f 1 2 4 3\nf 5 6 8 7\nf 1 2 6 5\nf 3 4 8 7\nf 1 3 7 5\nf 2 4 8 6\n");
  }
}
