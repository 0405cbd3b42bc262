package org.juncta.mesh;

import static org.juncta.mesh.Checks.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.juncta.api.Doubt;
import org.juncta.api.mesh.Skeleton;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a reader does not read, it refuses or puts in doubt, unless it is harmless. */
class SkippedInputTest {
  /** Half of the unit square, and the grid points of a whole one above it. */
  private static final String DECK =
      """
      GRID,1,,0.,0.,0.
      GRID,2,,1.,0.,0.
      GRID,3,,0.,1.,0.
      GRID,4,,0.,0.,1.
      GRID,5,,1.,0.,1.
      GRID,6,,1.,1.,1.
      GRID,7,,0.,1.,1.
      CTRIA3,1,1,1,2,3
      %s
      ENDDATA
      """;

  private static final String MSH =
      """
      $MeshFormat
      2.2 0 8
      $EndMeshFormat
      $Nodes
      4
      1 0 0 0
      2 1 0 0
      3 0 1 0
      4 0 0 1
      $EndNodes
      $Elements
      2
      1 2 2 1 1 1 2 3
      %s
      $EndElements
      """;

  @TempDir Path folder;
  private final Loading loading = new Loading();

  @BeforeEach
  void groupOneIsASheet() {
    loading.sheets = List.of("1");
  }

  private Path deck(String cards) throws IOException {
    return Files.writeString(folder.resolve("a.nas"), DECK.formatted(cards));
  }

  private Path msh(String element, String sections) throws IOException {
    return Files.writeString(folder.resolve("a.msh"), MSH.formatted(element) + sections);
  }

  private static double area(Skeleton skeleton) {
    return IntStream.range(0, skeleton.mesh().triangleCount())
        .mapToDouble(t -> skeleton.mesh().triangle(t).area())
        .sum();
  }

  private void assertDoubt(String... phrases) {
    assertEquals(1, loading.warnings.size(), loading.warnings.toString());
    Doubt doubt = Doubt.in(loading.warnings.get(0)).orElseThrow();
    assertEquals(Doubt.ALL, doubt.figures());
    assertSays(doubt.cause(), phrases);
  }

  @Test
  void discsOfSixAndNineNodeElementsAreBothRead() {
    loading.refine = 2;
    assertEquals(
        Math.PI / 2,
        area(loading.load(Path.of("src/test/resources/sheets/discs-order2.bdf"))),
        0.008);
    assertEquals(List.of(), loading.warnings);
  }

  @ParameterizedTest
  @ValueSource(strings = {"CQUAD", "CQUAD9", "CSHEAR"})
  void otherQuadranglesAreRead(String name) throws IOException {
    assertEquals(1.5, area(loading.load(deck(name + ",2,1,4,5,6,7"))), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CQUADX,2,1,4,5,6,7",
        "CTRIAX6,2,1,4,5,6",
        "CPLSTN3,2,1,4,5,6",
        "CHEXA20,2,1,4,5,6,7",
        "CTRIA3 2 1 4 5 6",
        "        CTRIA3  2       1       4       5       6",
        "=,*1,=,*3,*3,*3"
      })
  void elementsThatAreNotReadAreRefused(String cards) throws IOException {
    assertSays(loading.refusal(deck(cards)), "a.nas, line ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"CNEW,2,1,4,5,6", "PLOTEL3,2,4,5,6", "SEBULK,2,MIRROR\nBEGIN SUPER=2"})
  void unknownCardsPutAllInDoubt(String cards) throws IOException {
    loading.load(deck(cards));
    assertDoubt(cards.substring(0, cards.indexOf(',')));
  }

  @ParameterizedTest
  @ValueSource(strings = {"CBAR,2,9,1,4", "CROD,2,9,4,5", "CONROD,2,1,4,1"})
  void wiresPutAllInDoubt(String card) throws IOException {
    loading.load(deck(card));
    assertDoubt("line elements");
  }

  @Test
  void elementsAfterTheEndPutAllInDoubt() throws IOException {
    assertEquals(0.5, area(loading.load(deck("ENDDATA\nCTRIA3,2,1,4,5,6"))), 1e-12);
    assertDoubt("after ENDDATA");
  }

  @Test
  void harmlessCardsAndRemarksAreQuiet() throws IOException {
    loading.load(
        deck(
            """
            PSHELL,1,1,.1
            =,*1
            MAT1,1,2.e11
            PARAM,POST,-1
            RLOAD1,1,2
            FREQ1,1,1.,1.,5
            SPC1,1,123,1
            CONM2,7,1
            CBAR,2,9,2,1
            $CNEW,2,1,4,5,6"""));
    assertEquals(List.of(), loading.warnings);
  }

  @Test
  void onlyANamedLineOffTheSurfaceIsAWire() throws IOException {
    loading.load(msh("2 1 2 9 1 2 1", "$ElementData\n$EndElementData\n"));
    loading.load(msh("2 1 2 0 1 1 4", "$Remarks\n$EndRemarks\n"));
    assertEquals(List.of(), loading.warnings);
    loading.load(msh("2 1 2 9 1 1 4", ""));
    assertDoubt("line elements", "groups 9");
  }

  @Test
  void aMisspeltSectionOfElementsPutsAllInDoubt() throws IOException {
    loading.load(msh("2 15 2 0 1 4", "$elements\n1\n3 2 2 1 1 1 2 4\n$Endelements\n"));
    assertDoubt("$elements");
  }

  @ParameterizedTest
  @ValueSource(strings = {"solid a %s\n%s\nendsolid", "solid a\n%s\nendsolid solid b %s endsolid"})
  void aNameSwallowsNoFacet(String layout) throws IOException {
    String facet =
        "facet normal 0 0 1 outer loop vertex 0 0 0 vertex 1 0 0 vertex 0 1 0 endloop endfacet";
    Path file = Files.writeString(folder.resolve("a.stl"), layout.formatted(facet, facet));
    assertSays(loading.refusal(file), "a facet stands on the line");
  }
}
