package org.juncta.mesh;

import static org.juncta.mesh.Checks.assertSays;
import static org.juncta.mesh.Checks.assertVolumes;
import static org.juncta.mesh.Loading.sample;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.juncta.api.mesh.ElementShape;
import org.juncta.api.mesh.Part;
import org.juncta.api.mesh.RawMesh;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RepairsAndDefectsTest {
  private static final Vector3 UNIT = new Vector3(1, 1, 1);

  private final Loading loading = new Loading();

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1, 1e6})
  void nearNodesAreWeldedButAThinGapStays(double scale) {
    Boxes near = new Boxes().cube("", 0, 0, 0, scale).cube("", 1.00001 * scale, 0, 0, scale);
    assertEquals(4, loading.load(near.build()).junctionCount());
    assertEquals(
        List.of("Welded 4 duplicate nodes.", "Merged 2 triangles stored twice."), loading.notes);
    Boxes apart = new Boxes().cube("", 0, 0, 0, scale).cube("", 1.001 * scale, 0, 0, scale);
    assertEquals(24, loading.load(apart.build()).mesh().triangleCount());
  }

  @Test
  void aTinyBodyBesideALargeOneIsNotWeldedAway() {
    Skeleton skeleton =
        loading.load(new Boxes().cube("", 0, 0, 0, 1).cube("", -2e-7, 0, 0, 1e-7).build());
    assertEquals(16, skeleton.mesh().vertexCount());
    assertEquals(List.of(), loading.notes);
  }

  @Test
  void aLayerThatWeldingClosesIsRefused() {
    Boxes boxes = new Boxes().cube("", 0, 0, 0, 1).cube("", -1e-6, -1e-6, -1e-6, 1 + 2e-6);
    assertSays(
        loading.refusal(boxes.volume(1, "core", 0).volume(2, "coat", 0, 1).build()),
        "'coat'",
        "too thin");
  }

  @Test
  void aHoleIsLocatedInTheFilesUnitAndShownInAFile(@TempDir Path folder) throws IOException {
    loading.defectFolder = folder.resolve("out");
    loading.unit = OptionalDouble.of(1e-3);
    String message = loading.refusal(new Boxes().box("", Vector3.ZERO, UNIT.times(20), 5).build());
    Path file = loading.defectFolder.resolve("mesh-defects.vtk");
    assertSays(message, "open", "4 free edges", "(10, 0, 20)", file.toString());
    assertSays(Files.readString(file), "POINTS 8 double\n0.0 0.0 20.0\n", "CELLS 4 12\n2 0 1\n");
  }

  @Test
  void aDefectFileThatCannotBeWrittenHidesNothing() {
    loading.defectFolder = sample("blocks.geo");
    assertSays(
        loading.refusal(new Boxes().box("", Vector3.ZERO, UNIT, 5).build()),
        "4 free edges",
        "could not be written");
  }

  @Test
  void anOpenSurfaceIsKeptOnlyAsASheet() {
    RawMesh cup = new Boxes().box("Cup", Vector3.ZERO, UNIT, 5).build();
    assertSays(loading.refusal(cup), "4 free edges", "give its group the material pec");
    loading.sheets = List.of("cup");
    assertEquals(10, loading.load(cup).surface("Cup").cardinality());
  }

  @Test
  void aHoleInAnInnerBodyIsRefused() {
    Boxes boxes = new Boxes().cube("", -1, -1, -1, 3).box("", Vector3.ZERO, UNIT, 5);
    assertSays(loading.refusal(boxes.build()), "4 free edges");
    assertSays(
        loading.refusal(boxes.volume(1, "shell", 0, 1).volume(2, "core", 1).build()),
        "'core' is open along 4 edges",
        "(0.5, 0, 1)");
  }

  @Test
  void aHoleInABodyInsideAnotherFilesVolumeIsRefused() {
    RawMesh host = new Boxes().cube("", -1, -1, -1, 3).volume(1, "host", 0).build();
    assertSays(loading.refusal(host, new Boxes().box("", Vector3.ZERO, UNIT, 5).build()), "open");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1, 1e6})
  void crossingAndNonConformingBodiesAreRefused(double s) {
    assertSays(
        loading.refusal(
            new Boxes().cube("", 0, 0, 0, s).cube("", 0.5 * s, 0.3 * s, 0.4 * s, s).build()),
        "intersect",
        " at (");
    for (double shift : new double[] {0, 0.1}) {
      Boxes boxes = new Boxes().cube("", 0, 0, 0, s).cube("", s, shift * s, shift * s, 0.5 * s);
      assertSays(loading.refusal(boxes.build()), "non-conforming", " at (", "BooleanFragments");
    }
  }

  @Test
  void aFaceCoveredTwiceWithOtherDiagonalsIsNonConforming() {
    Boxes boxes =
        new Boxes()
            .cube("", 0, 0, 0, 1)
            .triangle("", 0, 0, 1, 1, 0, 1, 0, 1, 1)
            .triangle("", 1, 1, 1, 1, 0, 1, 0, 1, 1);
    assertSays(loading.refusal(boxes.build()), "non-conforming");
  }

  @Test
  void aHangingNodeIsNonConforming() {
    Boxes boxes =
        new Boxes()
            .box("", Vector3.ZERO, UNIT, 5)
            .triangle("", 0, 0, 1, 0.5, 0, 1, 0, 1, 1)
            .triangle("", 0.5, 0, 1, 1, 0, 1, 1, 1, 1)
            .triangle("", 0.5, 0, 1, 1, 1, 1, 0, 1, 1);
    assertSays(loading.refusal(boxes.build()), "non-conforming", "3 free edges");
  }

  @Test
  void aDegenerateTriangleIsLocated() {
    Boxes boxes = new Boxes().cube("", 0, 0, 0, 1).triangle("", 0, 0, 0, 0.5, 0, 0, 1, 0, 0);
    assertSays(loading.refusal(boxes.build()), "1 degenerate triangle", "(0.5, 0, 0)");
  }

  @Test
  void aConcaveQuadrangleIsSplitThroughItsInside() {
    Boxes boxes = new Boxes();
    for (int z = 0; z < 2; z++) {
      boxes.mesh.node(0, 0, z);
      boxes.mesh.node(10, 1, z);
      boxes.mesh.node(9, 0, z);
      boxes.mesh.node(10, -1, z);
    }
    int dart = boxes.mesh.part(Part.volume(1, List.of(), List.of()));
    boxes.mesh.element(ElementShape.HEXAHEDRON, dart, 0, 1, 2, 3, 4, 5, 6, 7);
    assertVolumes(loading.load(boxes.build()), 9);
  }

  @Test
  void volumeElementsMayBeRepeatedOrCollapsedButMayNotOverlap() {
    RawMesh.Builder mesh = new RawMesh.Builder();
    for (int k = 0; k < 8; k++) {
      mesh.node(k & 1, k >> 1 & 1, k >> 2);
    }
    int part = mesh.part(Part.volume(1, List.of(), List.of()));
    mesh.element(ElementShape.HEXAHEDRON, part, 0, 1, 2, 2, 4, 5, 6, 6);
    mesh.element(ElementShape.HEXAHEDRON, part, 0, 1, 2, 2, 4, 5, 6, 6);
    assertVolumes(loading.load(mesh.build()), 0.5);
    assertEquals(List.of("Merged 1 volume element stored twice."), loading.notes);
    mesh.element(ElementShape.TETRAHEDRON, part, 1, 2, 3, 7);
    mesh.element(ElementShape.TETRAHEDRON, part, 1, 2, 3, mesh.node(0.7, 0.7, 0.2));
    assertSays(loading.refusal(mesh.build()), "volume elements overlap");
  }
}
