package org.juncta.it.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.Settings;
import org.juncta.api.assembly.Assembler;
import org.juncta.api.mesh.ElementShape;
import org.juncta.api.mesh.MeshImporter;
import org.juncta.api.mesh.MeshOptions;
import org.juncta.api.mesh.Part;
import org.juncta.api.mesh.RawMesh;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.study.Case;
import org.juncta.api.study.Result;
import org.juncta.api.study.Study;
import org.juncta.it.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.test.common.annotation.InjectBundleContext;
import org.osgi.test.common.annotation.InjectService;

/** What one solve of a long-lived host must not owe to another. */
class ManySolvesTest {
  @InjectBundleContext BundleContext context;
  @InjectService Study study;
  @TempDir Path folder;

  /** Written like a released importer. It ignores its file, and gives a tetrahedron of any size. */
  private static final class FromMemory implements MeshImporter {
    double size = 1;

    @Override
    public String name() {
      return "memory";
    }

    @Override
    public List<String> extensions() {
      return List.of("msh");
    }

    @Override
    public RawMesh read(Path file, MeshOptions options, Monitor monitor) {
      RawMesh.Builder mesh = new RawMesh.Builder();
      mesh.element(
          ElementShape.TETRAHEDRON,
          mesh.part(Part.volume(1, List.of(), List.of())),
          mesh.node(0, 0, 0),
          mesh.node(size, 0, 0),
          mesh.node(0, size, 0),
          mesh.node(0, 0, size));
      return mesh.build();
    }
  }

  private Case smallest() {
    return study.read(Folders.smallestCase());
  }

  private Skeleton skeleton(Path file) {
    return study.skeleton(study.ofGeometry(List.of(file)), Monitor.SILENT);
  }

  private static double extent(Skeleton skeleton) {
    return Arrays.stream(skeleton.mesh().coordinates()).max().orElseThrow();
  }

  @Test
  void anImporterIsAskedAgainUnlessItDependsOnItsFileAlone() {
    Path file = Folders.smallestCase().resolveSibling("mesh.msh");
    Skeleton ofFile = skeleton(file);
    assertSame(ofFile, skeleton(file));
    FromMemory importer = new FromMemory();
    context.registerService(
        MeshImporter.class,
        importer,
        FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_RANKING, 1000)));
    importer.size = 7;
    assertEquals(7, extent(skeleton(file)));
    importer.size = 8;
    assertEquals(8, extent(skeleton(file)));
  }

  @Test
  void aSolveInTheMidstOfAnotherIsNotCountedThere(@InjectService Assembler assembler) {
    Case outer = smallest().with("formulation", "classic");
    Case inner = outer.with("wavenumber", "0.37");
    assembler.clearCache();
    long alone = study.solve(outer, Monitor.SILENT).summary().assemblies();
    assertTrue(alone > 0);
    assembler.clearCache();
    long before = assembler.assemblies();
    AtomicReference<Result> second = new AtomicReference<>();
    Monitor pausing =
        new Heard() {
          @Override
          public Task begin(Phase phase, String description, long steps) {
            if (phase == Phase.SOLVE && second.get() == null) {
              second.set(
                  CompletableFuture.supplyAsync(() -> study.solve(inner, Monitor.SILENT)).join());
            }
            return super.begin(phase, description, steps);
          }
        };
    assertEquals(alone, study.solve(outer, pausing).summary().assemblies());
    assertTrue(second.get().summary().assemblies() > 0);
    assertEquals(alone + second.get().summary().assemblies(), assembler.assemblies() - before);
  }

  @Test
  void aHostWithoutSimdIsToldOnce() throws BundleException {
    Bundle vector =
        Arrays.stream(context.getBundles())
            .filter(bundle -> bundle.getSymbolicName().equals("org.juncta.assembly.vector"))
            .findFirst()
            .orElseThrow();
    vector.stop();
    try {
      Heard heard = new Heard();
      study.solve(smallest().with("wavenumber", "0.1"), Monitor.SILENT);
      study.solve(smallest().with("wavenumber", "0.2"), heard);
      Result last = study.solve(smallest().with("wavenumber", "0.3"), heard);
      assertFalse(last.summary().simd());
      assertEquals(
          1,
          heard.messages.stream()
              .filter(note -> note.endsWith("start the bundle org.juncta.assembly.vector"))
              .count());
    } finally {
      vector.start();
    }
  }

  @Test
  void theSummaryHasWhatScriptsNeedAlsoAfterPost() {
    Case input =
        smallest()
            .with("wavelength", "[6 m, 7000 mm]")
            .with("mesh.parameters", "{h: 0.25, files: 2}");
    Result solved = study.solve(input, folder.resolve("first"), Monitor.SILENT);
    Result loaded = study.load(folder.resolve("first"), Monitor.SILENT);
    assertEquals(solved.runs().get(0).figures(), loaded.runs().get(0).figures());
    assertEquals(solved.summary().measures(), loaded.summary().measures());
    study.export(loaded, input.settings().get("outputs"), folder.resolve("post"), Monitor.SILENT);
    for (String out : List.of("first", "post")) {
      Settings json = study.read(folder.resolve(out + "/summary.json")).settings();
      assertEquals(solved.summary().simd(), json.get("simd").flag());
      assertEquals(0.25, json.get("parameters").get("h").number());
      assertEquals(
          List.of(6.0, 7.0),
          json.get("runs").items().stream().map(run -> run.get("wavelength_m").number()).toList());
    }
  }
}
