package org.juncta.mesh;

import static org.juncta.mesh.Checks.assertSays;
import static org.juncta.mesh.Checks.assertVolumes;
import static org.juncta.mesh.Checks.names;
import static org.juncta.mesh.Loading.sample;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.juncta.api.Doubt;
import org.juncta.api.mesh.Skeleton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
  private static final String TETRAHEDRON =
      """
      $MeshFormat
      2.2 0 8
      $EndMeshFormat
      $Notes
      $Nodes is only a word here
      $EndNotes
      $Nodes
      4
      90000000000 0 0 0
      7 1.0D0 0 0
      1 0 +2 0
      2 0 0 3e0
      $EndNodes
      $Elements
      4
      1 4 2 5 1 90000000000 7 1 2
      2 4 2 6 1 90000000000 7 1 2
      3 2 2 5 1 7 1 2
      4 2 2 8 1 7 1 2
      $EndElements
      $PhysicalNames
      2
      3 5 "verre dépoli"
      2 5 "slope"
      $EndPhysicalNames
      """;
  private static final String DECK =
      """
      SOL 101
      CEND
      TITLE = one, with a comma
      BEGIN BULK
      $ The element comes before its points.
      ctetra         1       4       1       2       3      40                +E1
      +E1
      GRID           1
      GRID\t2\t\t10.-1\t0.\t0.
      GRID,3,,0.,.2+1,0.  $ free
      GRID*                 40               0             0.0             0.0*G
      *G                3.0D+0
      PSOLID         4       1
      CWELD          9
      ENDDATA
      """;

  private final Loading loading = new Loading();
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "volume-22",
        "volume-22-binary",
        "volume-22-parametric",
        "volume-40",
        "volume-41",
        "volume-41-binary",
        "volume-41-partitioned",
        "surface-41",
        "surface-41-parametric-binary"
      })
  void everyVersionOfMshGivesTheSameModel(String variant) {
    Skeleton skeleton = loading.load(sample("blocks-" + variant + ".msh"));
    assertEquals(List.of("cube", "lid"), names(skeleton));
    assertVolumes(skeleton, 1, 0.5);
    assertEquals(44, skeleton.mesh().triangleCount());
    assertEquals(4, skeleton.junctionCount());
    assertEquals(List.of("joint", "1"), skeleton.surfaceNames());
    assertEquals(4, skeleton.surface("1").cardinality());
    assertEquals(List.of(), loading.notes);
    assertEquals(List.of(), loading.warnings);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "surface.stl",
        "surface-binary.stl",
        "surface-free.bdf",
        "surface-large.bdf",
        "volume-small.bdf"
      })
  void stlAndNastranGiveItToo(String variant) {
    assertVolumes(loading.load(sample("blocks-" + variant)), 1, 0.5);
    assertEquals(List.of(), loading.notes);
    assertEquals(List.of(), loading.warnings);
  }

  @Test
  void sparseTagsLateNamesAndAnEntityInTwoGroups() throws IOException {
    Skeleton skeleton = loading.load(write("a.MSH", TETRAHEDRON));
    assertVolumes(skeleton, 1);
    assertEquals(List.of("verre dépoli", "5", "6"), skeleton.domains().get(1).groups());
    assertEquals(List.of("slope", "5", "8"), skeleton.surfaceNames());
    assertEquals(List.of(), loading.notes);
  }

  @Test
  void textMayComeInAnyEncodingAndLineEnding() throws IOException {
    Skeleton plain = loading.load(write("a.msh", TETRAHEDRON));
    for (byte[] bytes :
        List.of(
            TETRAHEDRON.replace("\n", " \r\n").getBytes(StandardCharsets.ISO_8859_1),
            TETRAHEDRON.replace("\n", "\r").strip().getBytes(StandardCharsets.UTF_8),
            ("\uFEFF" + TETRAHEDRON.replace("\n", "\n\n")).getBytes(StandardCharsets.UTF_8),
            ("\uFEFF" + TETRAHEDRON).getBytes(StandardCharsets.UTF_16LE))) {
      assertEquals(plain, loading.load(Files.write(folder.resolve("b.msh"), bytes)));
    }
  }

  @ParameterizedTest
  @CsvSource({"4.1, 4, false", "4.1, 8, true", "4.0, 8, false"})
  void binaryMshOfEitherWidthAndByteOrder(String version, int width, boolean bigEndian)
      throws IOException {
    // i is an int, s a size_t and d a double.
    String body =
        version.equals("4.0")
            ? "i1 $EndMeshFormat $Nodes s1 s4 i1 i3 i0 s4 i1 d0 d0 d0 i2 d1 d0 d0 i3 d0 d2 d0"
                + " i4 d0 d0 d3 $EndNodes $Elements s1 s1 i1 i3 i4 s1 i1 i1 i2 i3 i4 $EndElements"
            : "i1 $EndMeshFormat $Nodes s1 s4 s1 s4 i3 i1 i0 s4 s1 s2 s3 s4 d0 d0 d0 d1 d0 d0 d0 d2 d0"
                + " d0 d0 d3 $EndNodes $Elements s1 s1 s1 s1 i3 i1 i4 s1 s1 s1 s2 s3 s4 $EndElements";
    ByteBuffer out =
        ByteBuffer.allocate(999).order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    out.put(("$MeshFormat\n" + version + " 1 " + width + "\n").getBytes(StandardCharsets.UTF_8));
    for (String item : body.split(" ", -1)) {
      int value = item.charAt(1) - '0';
      if (item.startsWith("$")) {
        out.put(("\n" + item + "\n").getBytes(StandardCharsets.UTF_8));
      } else if (item.startsWith("d")) {
        out.putDouble(value);
      } else if (item.startsWith("s") && width == 8) {
        out.putLong(value);
      } else {
        out.putInt(value);
      }
    }
    assertVolumes(
        loading.load(
            Files.write(folder.resolve("a.msh"), Arrays.copyOf(out.array(), out.position()))),
        1);
  }

  @Test
  void whatGmshLeftOutIsExplained() throws IOException {
    String header = TETRAHEDRON.substring(0, TETRAHEDRON.indexOf("$Notes"));
    assertSays(
        loading.refusal(write("a.msh", header)), "no surface or volume elements", "Mesh.SaveAll");
    assertSays(loading.refusal(sample("blocks-unsaved-41.msh")), "volume 'cube'", "Mesh.SaveAll");
    assertEquals(
        List.of("domain-1", "domain-2"), names(loading.load(sample("blocks-surface-22.msh"))));
    assertSays(loading.warnings, "hold nothing: cube, lid", "Mesh.SaveAll");
  }

  @Test
  void anEntityThatIsNotListedHasNoGroup() throws IOException {
    String text =
        Files.readString(sample("blocks-volume-41.msh")).replace("\n3 2 4 24\n", "\n3 9 4 24\n");
    assertSays(loading.refusal(write("a.msh", text)), "volume 'lid' has no elements");
    assertSays(loading.warnings, "$Entities lacks volume 9");
  }

  @Test
  void aBillionNodesAreRefusedAtTheHeader() throws IOException {
    assertSays(
        loading.refusal(write("a.msh", TETRAHEDRON.replace("$Nodes\n4", "$Nodes\n1000000000"))),
        "line 8",
        "claims 1000000000 nodes");
    String header = "$MeshFormat\n4.1 0 8\n$EndMeshFormat\n$Nodes\n1 1000000000 1 1000000000\n";
    assertSays(loading.refusal(write("b.msh", header)), "claims 1000000000 nodes");
    byte[] stl =
        ByteBuffer.allocate(134).order(ByteOrder.LITTLE_ENDIAN).putInt(80, 1_000_000_000).array();
    assertSays(
        loading.refusal(Files.write(folder.resolve("c.stl"), stl)), "claims 1000000000 triangles");
  }

  @Test
  void errorsNameTheFileTheLineAndTheCause() throws IOException {
    assertSays(loading.refusal(folder.resolve("none.msh")), "none.msh does not exist");
    assertSays(loading.refusal(folder), "is not a file");
    assertSays(loading.refusal(write("a.msh", "")), "a.msh is empty");
    assertSays(loading.refusal(write("a.xyz", "v")), "a.xyz", ".msh", ".nas", ".stl");
    assertSays(loading.refusal(write("a.msh", TETRAHEDRON.substring(0, 120))), "truncated");
    assertSays(
        loading.refusal(write("a.msh", TETRAHEDRON.replace("2.2", "3.0"))), "line 2", "'3.0'");
    assertSays(
        loading.refusal(write("a.msh", TETRAHEDRON.replace("3e0", "3,5"))),
        "a.msh, line 12",
        "'3,5'");
    assertSays(
        loading.refusal(write("a.msh", TETRAHEDRON.replace("3e0", "3e999"))), "out of range");
    assertSays(
        loading.refusal(write("a.msh", TETRAHEDRON.replace("7 1.0D0", "8 1"))),
        "line 16",
        "node 7");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r", "\r\n"})
  void linesAreCountedWhateverEndsThem(String ending) throws IOException {
    String text = TETRAHEDRON.replace("3e0", "x").replace("\n", ending);
    assertSays(loading.refusal(write("a.msh", text)), "line 12:");
  }

  @Test
  void aLostNumberDoesNotShiftThoseAfterIt() throws IOException {
    String text = TETRAHEDRON.replace("90000000000 7 1 2\n2 4", "90000000000 7 1\n2 4");
    assertSays(loading.refusal(write("a.msh", text)), "line 17", "the one before has too few");
  }

  @Test
  void nastranInSmallLargeFreeAndTabbedFields() throws IOException {
    Skeleton skeleton = loading.load(write("a.nas", DECK));
    assertVolumes(skeleton, 1);
    assertEquals(List.of("4"), names(skeleton));
    assertEquals(
        List.of(folder.resolve("a.nas") + ": skipped cards of unknown kinds: 'CWELD'"),
        loading.warnings.stream().map(text -> Doubt.in(text).orElseThrow().cause()).toList());
  }

  @Test
  void nastranThatWouldBeMisreadIsRefused() throws IOException {
    assertSays(
        loading.refusal(write("a.nas", DECK.replace("GRID,3,,", "GRID,3,7,"))),
        "line 10",
        "system 7");
    assertSays(loading.refusal(write("a.nas", DECK.replace("CWELD", "INCLUDE 'more'"))), "INCLUDE");
    assertSays(loading.refusal(write("a.nas", DECK.replace("ENDDATA", ""))), "ENDDATA");
    assertSays(loading.refusal(write("a.nas", DECK.replaceFirst("\\n\\*G.*", ""))), "continuation");
  }

  @Test
  void stlFilesAndSolidsAreSurfaceGroups() throws IOException {
    String text = Files.readString(sample("blocks-surface.stl"));
    int cut = text.indexOf("\nsolid", text.length() / 2) + 1;
    Skeleton skeleton =
        loading.load(
            write("first.stl", text.substring(0, cut)),
            write("second.stl", text.substring(cut).toUpperCase(Locale.ROOT)));
    assertVolumes(skeleton, 1, 0.5);
    assertEquals(2 + 11, skeleton.surfaceNames().size());
    assertEquals(
        44, skeleton.surface("first").cardinality() + skeleton.surface("second").cardinality());
  }
}
