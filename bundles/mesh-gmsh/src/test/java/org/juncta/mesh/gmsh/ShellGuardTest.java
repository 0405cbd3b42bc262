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
        "Save 'part.msh';\nInclude 'part_1.msh';",
        "Printf('x') > 'a-long-name.geo';\nInclude 'A-LONG~1.GEO';",
        "Printf('x') > 'new.geo.';\nInclude 'new.geo';",
        "Include 'C:log.txt';",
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
        "CreateDir 'out';\nMesh 2;\nSave 'out/model.msh';\n",
        "If (FileExists('own.geo'))\nInclude 'own.geo';\nEndIf\nSave 'own.msh';\n",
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

  @ParameterizedTest
  @ValueSource(strings = {"Include 'work/../helper.geo';", "Merge 'work/a/../../helper.geo';"})
  void followsAPathThroughFoldersThatDoNotExistYet(String command) throws IOException {
    String script = "CreateDir 'work/a';\n" + command + "\n";
    write("helper.geo", "r = 1;\n");
    assertEquals("", objection(script));
    write("helper.geo", CALL);
    assertTrue(objection(script).contains("helper.geo, line 1: SystemCall"));
  }

  @Test
  void followsLinksThatLeadNowhereYet() throws IOException {
    write("parts/helper.geo", CALL);
    Files.createSymbolicLink(folder.resolve("deep"), Path.of("parts/work"));
    assertTrue(
        objection("CreateDir 'parts/work';\nInclude 'deep/../helper.geo';\n")
            .contains("helper.geo, line 1"));
    Files.createSymbolicLink(folder.resolve("link.geo"), Path.of("new.txt"));
    assertTrue(
        objection("Printf('x') > 'new.txt';\nInclude 'link.geo';\n").contains("writes new.txt"));
  }

  @Test
  void refusesToWriteALoadedFileUnderAnotherName() throws IOException {
    Files.createLink(folder.resolve("notes.txt"), write("part.msh", "$MeshFormat\n"));
    assertTrue(
        objection("CreateDir 'work';\nPrintf('x') > 'work/../notes.txt';\nMerge 'part.msh';\n")
            .contains("writes work/../notes.txt"));
  }

  @Test
  void refusesAPathThatMeansAnotherFileToGmsh() throws IOException {
    assertTrue(objection("Include '/proc/self/cwd/log.txt';\n").contains("cannot be checked"));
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
