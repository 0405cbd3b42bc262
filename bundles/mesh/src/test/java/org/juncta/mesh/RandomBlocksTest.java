package org.juncta.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.Map;
import org.juncta.algebra.DisjointSets;
import org.juncta.api.mesh.Skeleton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RandomBlocksTest {
  private static final int SEEDS = 60;

  @ParameterizedTest
  @EnumSource(names = {"TETRAHEDRA", "HEXAHEDRA", "BOUNDARIES"})
  void eachCubeLiesInTheDomainOfItsVolume(Voxels.Form form) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Voxels block = new Voxels(seed);
      Skeleton skeleton = new Loading().load(block.mesh(form));
      double[] volumes = new double[skeleton.domains().size() - 1];
      for (int cube = 0; cube < Voxels.COUNT; cube++) {
        assertEquals(block.material[cube], skeleton.domainAt(block.centre(cube)), "seed " + seed);
        if (block.material[cube] > 0) {
          volumes[block.material[cube] - 1] += Math.pow(block.scale, 3);
        }
      }
      Checks.assertVolumes(skeleton, volumes);
    }
  }

  @Test
  void bareSurfacesGiveTheRegionsOfAFloodFillUnderTheSameNamesInAnyOrder() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Voxels block = new Voxels(seed);
      int[] regions = floodFill(block);
      Skeleton skeleton = new Loading().load(block.mesh(Voxels.Form.BARE_SURFACES));
      Skeleton reordered = new Loading().load(block.mesh(Voxels.Form.BARE_SURFACES));
      Checks.assertSound(skeleton);
      Map<Integer, Integer> domainOfRegion = new HashMap<>(Map.of(regions[Voxels.COUNT], 0));
      for (int cube = 0; cube < Voxels.COUNT; cube++) {
        int domain = skeleton.domainAt(block.centre(cube));
        assertEquals(domain, domainOfRegion.computeIfAbsent(regions[cube], key -> domain));
        assertEquals(domain, reordered.domainAt(block.centre(cube)), "seed " + seed);
      }
      assertEquals(domainOfRegion.size(), skeleton.domains().size(), "seed " + seed);
    }
  }

  private static int[] floodFill(Voxels block) {
    DisjointSets regions = new DisjointSets(Voxels.COUNT + 1);
    for (int i = 0; i < 6 * Voxels.COUNT; i++) {
      int neighbour = Voxels.neighbour(i / 6, i % 6);
      if (block.materialAt(neighbour) == block.material[i / 6]) {
        regions.join(i / 6, neighbour);
      }
    }
    return regions.labels();
  }
}
