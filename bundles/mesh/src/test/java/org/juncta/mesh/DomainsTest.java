package org.juncta.mesh;

import static org.juncta.mesh.Checks.assertSays;
import static org.juncta.mesh.Checks.assertVolumes;
import static org.juncta.mesh.Checks.names;
import static org.juncta.mesh.Loading.sample;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalDouble;
import org.juncta.api.mesh.Domain;
import org.juncta.api.mesh.Group;
import org.juncta.api.mesh.MeshImporter;
import org.juncta.api.mesh.RawMesh;
import org.juncta.api.mesh.Skeleton;
import org.juncta.geometry.Vector3;
import org.juncta.mesh.format.StlImporter;
import org.junit.jupiter.api.Test;

class DomainsTest {
  private final Loading loading = new Loading();

  private static Boxes nested() {
    return new Boxes()
        .cube("core", 2, 2, 2, 1)
        .cube("outer", 0, 0, 0, 5)
        .cube("middle", 1, 1, 1, 3);
  }

  @Test
  void foundDomainsCountFromTheOutsideInAndThenAlongX() {
    Skeleton skeleton = loading.load(nested().cube("left", -9, 0, 0, 2).build());
    assertEquals(List.of("domain-1", "domain-2", "domain-3", "domain-4"), names(skeleton));
    assertVolumes(skeleton, 8, 125 - 27, 27 - 1, 1);
    assertSays(loading.notes, "inside others: domain-3, domain-4");
  }

  @Test
  void surfaceGroupsNameTheDomainThatTheyEnclose() {
    Skeleton skeleton = loading.load(nested().build());
    assertEquals(List.of(1), skeleton.domainsBoundedBy(List.of("outer")));
    assertEquals(List.of(1), skeleton.domainsBoundedBy(List.of("outer", "middle")));
    assertEquals(List.of(2), skeleton.domainsBoundedBy(List.of("middle")));
    assertEquals(List.of(2), skeleton.domainsBoundedBy(List.of("core", "middle")));
    assertEquals(List.of(3), skeleton.domainsBoundedBy(List.of("core")));
    assertEquals(List.of(), skeleton.domainsBoundedBy(List.of("core", "outer")));
    assertEquals(List.of(), skeleton.domainsBoundedBy(List.of("unknown")));
    assertEquals(List.of("core", "middle"), skeleton.surfacesAround(2));
  }

  @Test
  void aGroupOfSeveralBodiesNamesThemAllButASharedWallNamesNeither() {
    Boxes pair = new Boxes().cube("both", 0, 0, 0, 1).cube("both", 1, 0, 0, 1);
    Skeleton skeleton = loading.load(pair.triangle("wall", 1, 0, 0, 1, 1, 0, 1, 1, 1).build());
    assertEquals(List.of(1, 2), skeleton.domainsBoundedBy(List.of("both")));
    assertEquals(List.of(), skeleton.domainsBoundedBy(List.of("wall")));
  }

  @Test
  void aVoidIsBackgroundAndMayHoldABody() {
    Skeleton skeleton = loading.load(nested().volume(7, "shell", 1, 2).volume(3, "pea", 0).build());
    assertEquals(
        List.of(
            Domain.BACKGROUND,
            new Domain("pea", List.of("pea", "3")),
            new Domain("shell", List.of("shell", "7"))),
        skeleton.domains());
    assertVolumes(skeleton, 1, 98);
    assertEquals(0, skeleton.domainAt(new Vector3(1.5, 2.5, 2.5)));
    assertSays(loading.notes, "1 closed void");
  }

  @Test
  void aVolumeMayBeInNoGroupOrInTwo() {
    List<Group> two = List.of(new Group(1, "glass"), new Group(2, ""));
    Skeleton skeleton =
        loading.load(
            nested().volume(List.of(), 1, 2).volume(two, 2, 0).volume(1, "glass", 0).build());
    assertEquals(List.of("glass", "glass+2", "volume-4"), names(skeleton));
    assertEquals(List.of("glass", "1", "2"), skeleton.domains().get(2).groups());
    assertVolumes(skeleton, 1, 26, 98);
  }

  @Test
  void innerFacesOfOneGroupAreLeftOut() {
    Boxes boxes = nested().triangle("fin", 0.2, 1, 1, 0.8, 1, 1, 0.5, 2, 1);
    Skeleton skeleton = loading.load(boxes.volume(1, "all", 1, 2, 3).volume(1, "all", 2).build());
    assertVolumes(skeleton, 125);
    assertEquals(List.of("outer"), skeleton.surfaceNames());
    assertSays(loading.notes, "25 inner triangles", "'core', 'middle', 'fin'");
  }

  @Test
  void closedSurfacesDivideAVolumeThatHasNoGroup() {
    Skeleton skeleton = loading.load(nested().volume(List.of(), 1).build());
    assertEquals(List.of("volume-4", "volume-4-2", "volume-4-3"), names(skeleton));
    assertVolumes(skeleton, 98, 26, 1);
  }

  @Test
  void aVolumeThatWasNotCutOutOfAnotherTakesItsPlace() {
    Skeleton skeleton =
        loading.load(nested().volume(1, "a", 1).volume(2, "b", 2).volume(3, "c", 0).build());
    assertEquals(List.of("a", "b", "c"), names(skeleton));
    assertVolumes(skeleton, 98, 26, 1);
    assertSays(loading.warnings, "volume 'b' in volume 'a'");
  }

  @Test
  void namesStayUnique() {
    Boxes boxes = nested().volume(1, "background", 1, 2).volume(2, "a", 2, 0).volume(3, "a", 0);
    assertEquals(List.of("background-2", "a", "a-2"), names(loading.load(boxes.build())));
  }

  @Test
  void severalFilesMakeOneModelEachInItsOwnUnit() {
    RawMesh host = new Boxes().cube("", 0, 0, 0, 3).volume(1, "host", 0).build();
    RawMesh grain = new Boxes().cube("grain", 1000, 1000, 1000, 1000).build().withUnit(1e-3);
    Skeleton skeleton = loading.load(grain, host);
    assertEquals(List.of("host", "domain-1"), names(skeleton));
    assertVolumes(skeleton, 26, 1);
  }

  @Test
  void aGivenUnitOverridesTheFilesOwnWithAWarning() {
    loading.unit = OptionalDouble.of(1e-9);
    assertVolumes(loading.load(new Boxes().cube("", 0, 0, 0, 2).build().withUnit(1e-3)), 8e-27);
    assertSays(loading.warnings, "its unit is 0.001 m", "1e-9 m");
  }

  @Test
  void thousandsOfBodiesAreEachFoundInTheirHost() {
    Boxes boxes = new Boxes().cube("host", -1, -1, -1, 40);
    for (int i = 0; i < 3375; i++) {
      int x = i / 225;
      int y = i / 15 % 15;
      boxes.cube("grain" + i, 2 * x, 2 * y, 2 * (i % 15), 1);
    }
    Skeleton skeleton = loading.load(boxes.build());
    assertEquals(64000 - 3375, Checks.volumes(skeleton)[0], 1e-6);
    for (int i = 0; i < 3375; i++) {
      assertEquals(List.of(2 + i), skeleton.domainsBoundedBy(List.of("grain" + i)));
    }
  }

  @Test
  void theLastImporterThatAcceptsAFileReadsIt() {
    MeshImporter small = Loading.importer(new Boxes().cube("", 0, 0, 0, 1).build());
    MeshImporter large = Loading.importer(new Boxes().cube("", 0, 0, 0, 2).build());
    assertVolumes(
        new MeshLoader(List.of(small, large, new StlImporter())).load(sample("blocks.geo")), 8);
  }
}
