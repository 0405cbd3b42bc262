package org.juncta.mesh.gmsh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShellGuardTest {
  private static final String CALL = "SystemCall 'true';\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private String objection(String script) throws IOException {
    return new ShellGuard(write("model.geo", script)).objection().orElse("");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "System \"true\";",
        "NonBlockingSystemCall StrCat('tr', 'ue');",
        "OnelabRun('a', 'true');",
        "Field[1] = ExternalProcess;",
        "SystemCall /* ; */ 'true';",
        "a = \"//\"; SystemCall 'true';",
        "a = '/*'; SystemCall 'true'; b = '*/';",
        "a = \"\\\"; SystemCall 'true'; // \"",
        "a = '\"'; SystemCall 'true'; // \"",
        "// it's\nSystemCall 'true';",
        "/* // */ SystemCall 'true';",
        "/*/ \" */ SystemCall 'true';",
        "a = 1e5SystemCall 'true';",
        "StringToName[StrCat('Sys', 'tem')] 'true';",
        "S2N['Include'] 'other.geo';",
        "Include StrCat('oth', 'er.geo');",
        "Merge Sprintf('part%g.step', 1);",
        "Merge 'solver.py';",
        "Call f; Merge\n'part.step';",
        "Call f; Sys",
        "Printf(StrCat('Sys', 'tem \"true\";')) >> 'model.geo';",
        "Printf('x') > 'new.geo';\nInclude 'new.geo';",
        "Printf('x') > 'model.geo.opt';",
        "Printf('x') > General.FileName;",
        "General.LogFileName = 'model.geo';",
        "For i In {1:2} /*\nSystemCall 'true'; // */\nEndFor\n",
        "For i In {1:2} //\rSystemCall 'true';\nEndFor\n",
        "If (0) E\" EndIf SystemCall 'true'; // \"\nEndIf\n",
        "// \0 SystemCall 'true';\n"
      })
  void refuses(String script) throws IOException {
    assertTrue(objection(script).contains("model.geo, line "), objection(script));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "// SystemCall 'true';\nIf (!Exists(h)) h = 1; EndIf\nFor i In {1:2}\nEndFor",
        "/* Once:\nSystemCall 'true';\n*/",
        "Physical Volume(\"System\") = {1}; mySystem = 2; SystemSize = 3;",
        "/* Merge the halves.\nInclude the core. */\nFor i In {1:2}\nEndFor\n",
        "Printf('a > b: %g', (1 > 2)); Print.Width = 3;",
        "Mesh 2; Save 'out.msh'; Printf('%g', 1) >> 'notes.txt';",
        "Include 'model.geo';\n",
        "Include 'missing.geo';\n"
      })
  void accepts(String script) throws IOException {
    assertEquals("", objection(script));
  }

  @Test
  void refusesWhatAnOverlongStringSpills() throws IOException {
    assertNotEquals("", objection("a = \"" + "x".repeat(1024) + "; " + CALL + "\";"));
  }

  @Test
  void followsIncludeAndMergeRelativeToEachFile() throws IOException {
    write("parts/a.geo", "Merge 'b.txt';\n");
    write("parts/b.txt", "\n" + CALL);
    assertTrue(objection("Include 'parts/a.geo';\n").contains("b.txt, line 2: SystemCall"));
  }

  @Test
  void readsAnIncludedFileWhateverItsEndingButNoMergedModel() throws IOException {
    write("part.step", CALL);
    write("mesh.msh", "$MeshFormat\n" + CALL);
    write("false.msh", CALL);
    assertEquals("", objection("Merge 'part.step';\nMerge 'mesh.msh';\n"));
    assertNotEquals("", objection("Include 'part.step';\n"));
    assertNotEquals("", objection("Merge 'false.msh';\n"));
  }

  @Test
  void readsTheOptionFilesThatGmshLoadsUnasked() throws IOException {
    write("part.step", "");
    write("part.step.opt", CALL);
    assertTrue(objection("Merge 'part.step';\n").contains("part.step.opt"));
    write("model.geo.opt", CALL);
    assertTrue(objection("").contains("model.geo.opt"));
  }

  @Test
  void knowsTheVariablesOfIncludedScripts() throws IOException {
    write("sizes.geo", "r = 2 * h; // width\n");
    ShellGuard guard = new ShellGuard(write("model.geo", "Include 'sizes.geo';\n"));
    assertTrue(guard.mayUse("h"));
    assertFalse(guard.mayUse("width"));
  }

  @Test
  void damagedScriptsGetAnAnswerAndALeadingCallIsAlwaysFound() throws IOException {
    List<String> pieces =
        List.of(
            "\"", "'", "/*", "*/", "//", "\n", "\r", "\0", ";", "(", ")", ">", " ", "Include",
            "Printf", "Merge", "'/'", "'.'", "EndIf", "For", "1e", "é");
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      String tail =
          random.ints(12, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
      assertNotEquals("", objection(CALL + tail), tail);
    }
  }
}
