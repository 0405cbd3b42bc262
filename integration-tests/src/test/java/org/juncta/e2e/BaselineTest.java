package org.juncta.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.juncta.it.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Semantic versioning of the API, by bnd's baselining. */
class BaselineTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "org.juncta.algebra.jar",
        "org.juncta.geometry.jar",
        "org.juncta.api.jar",
        "org.juncta.settings.jar"
      })
  void packageVersionsTellEveryChange(String name) throws Exception {
    for (Path release : Folders.baselines()) {
      try (Jar current = built(name);
          Jar released = new Jar(release.resolve(name).toFile())) {
        assertEquals(List.of(), mismatches(current, released), release::toString);
      }
    }
  }

  @Test
  void aRemovedTypeNeedsANewMajorVersion() throws Exception {
    try (Jar changed = built("org.juncta.api.jar");
        Jar released = built("org.juncta.api.jar")) {
      assertEquals(List.of(), mismatches(changed, released));
      changed.remove("org/juncta/api/study/Inspection.class");
      assertTrue(
          mismatches(changed, released)
              .toString()
              .matches(".*org.juncta.api.study must be \\d+.0.0.*"));
    }
  }

  private static Jar built(String name) throws IOException {
    String folder = name.equals("org.juncta.settings.jar") ? "bundles" : "api";
    return new Jar(Folders.runtime().resolve(folder).resolve(name).toFile());
  }

  private static List<String> mismatches(Jar current, Jar released) throws Exception {
    try (Processor reporter = new Processor()) {
      return new Baseline(reporter, new DiffPluginImpl())
          .baseline(current, released, null).stream()
              .filter(info -> info.mismatch)
              .map(info -> info.packageName + " must be " + info.suggestedVersion)
              .toList();
    }
  }
}
