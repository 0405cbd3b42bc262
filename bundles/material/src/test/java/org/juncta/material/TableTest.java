package org.juncta.material;

import static org.juncta.material.Media.assertNear;
import static org.juncta.material.Media.refuses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.juncta.algebra.Complex;
import org.juncta.api.BadInputException;
import org.juncta.api.physics.Medium;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private static final String TABLE =
      "wavelength (nm),n,k\n400,1.5,0.1\n600,1.7,0.3\n1200,1.9,0.5\n";
  private static final String RECORD =
      "COMMENTS: made up\nDATA:\n  - type: tabulated nk\n    data: |\n      0.4 1.5 0.1\n      0.6 1.7 0.3\n      1.2 1.9 0.5\n";

  @TempDir Path folder;

  private Medium at900nm(String text, String moreKeys) {
    return read("table.csv", text.getBytes(StandardCharsets.UTF_8), moreKeys, 900);
  }

  private Medium read(String name, byte[] bytes, String moreKeys, double nanometres) {
    try {
      // Some file systems flush to disk when a file is overwritten.
      Files.deleteIfExists(folder.resolve(name));
      return Media.ofFile(Files.write(folder.resolve(name), bytes), moreKeys, nanometres);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        TABLE,
        "\uFEFFWavelength [nm];N;K\r\n600;1,7;0,3\r\n1.200;1,9;0,5\r\n;;\r\n",
        "Glass, batch 7\n\nλ/µm,n,k,note\n1.2,1.9,0.5,\"dry, cold\"\n0.6,1.7,0.3,\nSource: lab\n",
        "sep=;\nk;n;lambda_nm\n0.3;1.7;600\n5E-1;1.9;1 200\n",
        "\"wl\",\"n\",\"k\"\n\"0,6\",\"1,7\",\"0,3\"\n\"1,2\",\"1,9\",\"0,5\"",
        "wl,n\n0.6,1.7\n1.2,1.9\n\nwl,k\n0.8,0.3\n1.0,0.5\n",
        "# wavelength (nm)  n  k\n  600  1.7  0.3\n# checked\n 1200  1.9  0.5\n",
        "Wavelength\tRefractive index\tExtinction coefficient\nnm\t\t\n600\t1.7\t0.3\n1200\t1.9\t0.5",
        ",nm,n,k\n0,600,1.7,0.3\n1,900,,NA\n2,\"1,200\",1.9,0.5\n"
      })
  void readsTablesAsPeopleSaveThem(String text) {
    assertNear(1.8, -0.4, at900nm(text, "").index(), 1e-12);
  }

  @Test
  void caseCanNameTheColumns() {
    String bare = "Run 4\n600;7;1,7;0,3\n1200;7;1,9;0,5";
    refuses("columns: [", () -> at900nm(bare, ""));
    assertNear(1.8, -0.4, at900nm(bare, "columns: [nm, skip, n, k]").index(), 1e-12);
    refuses("unknown heading", () -> at900nm(bare, "columns: [nm, foo, n, k]"));
  }

  @Test
  void readsPermittivityAndPermeabilityAgainstFrequency() {
    String rows = "\n100,17,0.3,3,1.7\n500,17,0.3,3,1.7";
    Medium medium = at900nm("f (THz),ε′,ε″,μ',μ''" + rows, "convention: exp(-iwt)");
    assertNear(17, -0.3, medium.epsilon(), 1e-12);
    assertNear(3, -1.7, medium.mu(), 1e-12);
    String signed = "E (eV),Re(eps),Im(eps)\n1,2,0.5\n2,2,0.5";
    assertNear(2, 0.5, at900nm(signed, "").epsilon(), 1e-12);
    assertNear(2, -0.5, at900nm(signed, "convention: exp(-iwt)").epsilon(), 1e-12);
    assertNear(4, -0.08, at900nm("THz,Dk,Df\n1,4,0.02\n999,4,0.02", "").epsilon(), 1e-12);
  }

  @Test
  void refusesWhatItWouldHaveToGuess() {
    refuses("has no unit", () -> at900nm("wavelength,n\n600,1\n1200,2", ""));
    refuses("'absorption' is unknown", () -> at900nm("nm,n,absorption\n600,1,1\n1200,2,1", ""));
    refuses("line 2: 5 cells", () -> at900nm("nm,n,k\n600,1,7,0,3\n1200,1,9,0,5", ""));
    refuses("thousands", () -> at900nm("nm;n\n600;1\n950;1\n1.200;2", ""));
    refuses("line 3: '1,9' under 'n'", () -> at900nm("nm;n\n600;1.7\n1200;1,9", ""));
    refuses("line 3: 600 comes again", () -> at900nm("nm,n\n600,1\n600,3\n1200,2", ""));
    refuses("line 3", () -> at900nm("nm,n\n600,1\n900;3\n1200,2", ""));
    refuses("line 3: '#DIV/0!'", () -> at900nm("nm,n\n600,1\n#DIV/0!,3\n1200,2", ""));
    refuses("line 2: '#REF!'", () -> at900nm("nm,n\n#REF!,#REF!\n600,1\n1200,2", ""));
    refuses("not text", () -> at900nm("PK\3\4\0\0", ""));
  }

  /** Damage that leaves no other digits behind must never give another value. */
  @ParameterizedTest
  @ValueSource(strings = {"table.csv", "record.yml"})
  void damagedFileIsRightOrRefused(String name) {
    String original = name.endsWith("csv") ? TABLE : RECORD;
    Random random = new Random(3);
    String junk = "\0\"'[]{}&*!|>@:;xé\uFFFD";
    int refused = 0;
    for (int trial = 0; trial < 800; trial++) {
      StringBuilder text = new StringBuilder(original);
      text.insert(random.nextInt(text.length()), junk.charAt(random.nextInt(junk.length())));
      try {
        Medium medium = read(name, text.toString().getBytes(StandardCharsets.UTF_8), "", 600);
        assertEquals(0, medium.index().minus(new Complex(1.7, -0.3)).abs(), 1e-12, text::toString);
      } catch (BadInputException e) {
        refused++;
      }
    }
    assertTrue(refused > 200 && refused < 800, "refused " + refused);
  }

  @ParameterizedTest
  @ValueSource(strings = {"table.csv", "record.yml"})
  void scrambledFileGivesANumberOrARefusal(String name) {
    byte[] original = (name.endsWith("csv") ? TABLE : RECORD).getBytes(StandardCharsets.UTF_8);
    Random random = new Random(5);
    for (int trial = 0; trial < 800; trial++) {
      byte[] bytes = Arrays.copyOf(original, original.length - random.nextInt(30));
      for (int hits = random.nextInt(4); hits > 0; hits--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextBoolean() ? (byte) random.nextInt() : original[random.nextInt(bytes.length)];
      }
      try {
        assertTrue(Double.isFinite(read(name, bytes, "", 600).epsilon().abs()));
      } catch (BadInputException e) {
        assertTrue(e.getMessage().contains(name), e.getMessage());
      }
    }
  }
}
