package org.juncta.mesh;

import static org.juncta.mesh.Checks.assertSays;
import static org.juncta.mesh.Checks.assertVolumes;
import static org.juncta.mesh.Loading.sample;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.juncta.api.LimitException;
import org.juncta.api.mesh.Skeleton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SubdivisionTest {
  private final Loading loading = new Loading();

  @Test
  void flatTrianglesKeepTheirDomainsAndGroups() {
    Skeleton coarse = loading.load(sample("blocks-surface-41.msh"));
    loading.refine = 2;
    Skeleton fine = loading.load(sample("blocks-surface-41.msh"));
    assertVolumes(fine, 1, 0.5);
    assertEquals(16 * coarse.mesh().triangleCount(), fine.mesh().triangleCount());
    assertEquals(16 * coarse.surface("joint").cardinality(), fine.surface("joint").cardinality());
    fine.surface("joint").stream()
        .forEach(t -> assertEquals(1, fine.mesh().triangle(t).centroid().z(), 1e-12));
  }

  /** Archimedes: a parabolic segment has 4/3 of the area of its inscribed triangle. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "sector-prisms-order2.msh",
        "sector-prisms-order2.bdf",
        "sector-hexahedra-order2.msh",
        "sector-hexahedra-order2-incomplete.msh",
        "sector-hexahedra-order2.bdf"
      })
  void curvedElementsFollowTheirParabolas(String file) {
    double chords = Math.sin(Math.PI / 4);
    double triangles = 2 * Math.sin(Math.PI / 8) - chords;
    for (loading.refine = 0; loading.refine <= 3; loading.refine++) {
      Skeleton skeleton = loading.load(sample(file));
      Checks.assertSound(skeleton);
      double expected = chords + triangles * 4 / 3 * (1 - Math.pow(4, -loading.refine));
      assertEquals(expected, Checks.volumes(skeleton)[0], 1e-5);
    }
    loading.refine = 3;
    assertEquals(Math.PI / 4, Checks.volumes(loading.load(sample(file)))[1], 2e-3);
  }

  @Test
  void aCurveThatBulgesIntoAnotherBodyIsRefused() {
    Boxes boxes = new Boxes().cube("", 0, 0, 0, 1).cube("", 0.3, 0.2, 1.05, 1);
    boxes.mesh.midside(5, 7, boxes.mesh.node(1, 0.5, 1.2));
    assertVolumes(loading.load(boxes.build()), 1, 1);
    loading.refine = 1;
    assertSays(loading.refusal(boxes.build()), "intersect");
  }

  @Test
  void refiningPastTheLimitIsRefusedBeforehand() {
    loading.refine = 12;
    assertSays(
        assertThrows(LimitException.class, () -> loading.load(sample("blocks-volume-22.msh"))),
        "20,000,000 triangles",
        "Is the unit right?");
  }
}
