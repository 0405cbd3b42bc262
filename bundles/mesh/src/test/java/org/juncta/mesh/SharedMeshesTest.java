package org.juncta.mesh;

import static org.juncta.mesh.Checks.assertSays;
import static org.juncta.mesh.Checks.assertVolumes;
import static org.juncta.mesh.Checks.names;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.TriangleMesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reference cases' meshes, and other people's in {@code shared/files} beside the checkout. */
class SharedMeshesTest {
  private final Loading loading = new Loading();

  private static Path othersFile(String name) {
    Path file = Path.of("../../../shared/files", name);
    assumeTrue(Files.exists(file), "there is no " + file);
    return file;
  }

  @ParameterizedTest
  @CsvSource({
    "two-cubes, 5380, 2",
    "split-sphere, 11876, 2",
    "coated-sphere, 5184, 2",
    "janus, 6186, 2",
    "checkerboard, 4608, 8",
    "almond, 8692, 2",
    "patch, 6990, 1",
    "pec-block, 7602, 2"
  })
  void theCasesHaveTheirUnknowns(String name, int twiceTheEdges, int domains) {
    String folder =
        name.equals("two-cubes") ? "examples" : "integration-tests/src/test/resources/cases";
    Skeleton skeleton = loading.load(Path.of("../..", folder, name, "mesh.msh"));
    Checks.assertSound(skeleton);
    assertEquals(twiceTheEdges, 2 * skeleton.edges().count());
    assertEquals(domains, names(skeleton).size());
  }

  @ParameterizedTest
  @CsvSource({
    "beast_thick_cladding.msh, 572, 12, 2",
    "fepx_2grains.msh, 22, 4, 2",
    "fepx_20grains.msh, 1307, 250, 20",
    "petsc_box_innersphere_bin.msh, 260, 0, 2",
    "petsc_cube_41_bin64.msh, 240, 0, 1",
    "csm_cuboid_quads.msh, 572, 0, 1",
    "skfem_two_cubes.msh, 664, 0, 1",
    "skfem_quadratic_sphere.msh, 322, 0, 1",
    "palace_cylinder_order2_bin.msh, 144, 0, 1",
    "bempp_cube_bin.msh, 84, 0, 1",
    "scuff_box_flipped_normals.msh, 604, 0, 1",
    "scuff_nanorod.msh, 432, 0, 1",
    "trimesh_angle_block.stl, 704, 0, 1",
    "feko_resonator.nas, 4322, 48, 3"
  })
  void otherProgramsMeshesLoad(String name, int triangles, int junctions, int domains) {
    Skeleton skeleton = loading.load(othersFile(name));
    Checks.assertSound(skeleton);
    assertEquals(
        List.of(triangles, junctions, domains),
        List.of(skeleton.mesh().triangleCount(), skeleton.junctionCount(), names(skeleton).size()));
    assertEquals(List.of(), loading.warnings);
  }

  @Test
  void bothWidthsOfSizeReadAlike() {
    Skeleton wide = loading.load(othersFile("petsc_cube_41_bin64.msh"));
    Skeleton narrow = loading.load(othersFile("petsc_cube_41_bin32.msh"));
    assertVolumes(wide, 1);
    assertVolumes(narrow, 1);
    assertEquals(wide.domains(), narrow.domains());
    assertEquals(wide.edges().count(), narrow.edges().count());
    assertEquals(160, narrow.surface("boundary").cardinality());
  }

  @Test
  void theCladdingIsNamedByItsSurfaces() {
    Skeleton skeleton = loading.load(othersFile("beast_thick_cladding.msh"));
    assertVolumes(skeleton, 7.5, 1);
    // Despite its name, Gamma02 is the wall between the two.
    assertEquals(List.of(1), skeleton.domainsBoundedBy(List.of("Gamma02", "Gamma12")));
    assertEquals(List.of(2), skeleton.domainsBoundedBy(List.of("Gamma01", "Gamma02")));
    assertEquals(List.of(2), skeleton.domainsBoundedBy(List.of("Gamma01")));
  }

  @Test
  void theQuadraticSphereRefinesOntoItsSphere() {
    loading.refine = 2;
    TriangleMesh mesh = loading.load(othersFile("skfem_quadratic_sphere.msh")).mesh();
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      assertEquals(0.5, mesh.vertex(vertex).length(), 5e-4);
    }
  }

  @Test
  void theStriplineIsOpen() {
    assertSays(loading.refusal(othersFile("scuff_stripline_duplicate_nodes.msh")), "open", " at (");
    assertSays(loading.notes, "Welded 40 duplicate nodes");
  }
}
