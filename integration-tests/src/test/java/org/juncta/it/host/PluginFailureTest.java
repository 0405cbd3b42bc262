package org.juncta.it.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.PluginException;
import org.juncta.api.study.Case;
import org.juncta.api.study.Study;
import org.juncta.it.FaultyPlugin;
import org.juncta.it.Folders;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.test.common.annotation.InjectBundleContext;
import org.osgi.test.common.annotation.InjectService;

/** Whatever goes wrong in a plug-in names its bundle, and nothing else does. */
class PluginFailureTest {
  @InjectBundleContext BundleContext context;
  @InjectService Study study;
  @TempDir Path folder;
  private Bundle plugin;
  private String label;

  @BeforeEach
  void install() throws IOException, BundleException {
    plugin = context.installBundle(FaultyPlugin.jarIn(folder).toUri().toString());
    plugin.start();
    label = "the plug-in " + FaultyPlugin.NAME + " [" + plugin.getBundleId() + "]";
  }

  @AfterEach
  void uninstall() throws BundleException {
    plugin.uninstall();
  }

  private Case smallest() {
    return study.read(Folders.smallestCase());
  }

  private PluginException failure(String setting) {
    String[] parts = setting.split("=", 2);
    Case input = smallest().with(parts[0], parts[1]);
    return assertThrows(PluginException.class, () -> study.solve(input, Monitor.SILENT), setting);
  }

  private static void assertSays(String text, Throwable failure) {
    assertTrue(failure.getMessage().contains(text), failure.getMessage());
  }

  @Test
  void everyKindOfProviderIsNamed() throws IOException {
    Files.writeString(folder.resolve("model.nothing"), "");
    Files.writeString(folder.resolve("model.throws"), "");
    for (String setting :
        List.of(
            "formulation=?",
            "regulariser=?",
            "solver=?",
            "operators=?",
            "sources=?",
            "sources=[sum: [?: {}]]",
            "background={?: 1}",
            "outputs=?",
            "geometry='" + folder + "/model.?'")) {
      PluginException empty = failure(setting.replace("?", "nothing"));
      assertSays(label + " failed: its ", empty);
      assertSays(" returned null", empty);
      PluginException thrown = failure(setting.replace("?", "throws"));
      assertSays(label + " failed: ", thrown);
      assertEquals("out of order", thrown.getCause().getMessage());
    }
  }

  @Test
  void soIsOneThatFailsInWhatItHandsOver() {
    assertSays(label + " failed: its Excitation.in returned null", failure("sources=no-field"));
    assertSays("probably on what " + label + " gave it", failure("formulation=no-load"));
  }

  @Test
  void aFailingOutputCostsOnlyItsOwnFiles() throws IOException {
    Path out = folder.resolve("out");
    Case input = smallest().with("outputs", "late");
    assertSays(
        label, assertThrows(PluginException.class, () -> study.solve(input, out, Monitor.SILENT)));
    assertTrue(Files.readString(out.resolve("summary.json")).contains(label));
    assertTrue(Files.exists(out.resolve("rcs.csv")));
  }

  @Test
  void anIdlePluginIsNotBlamed() {
    RuntimeException own = new IllegalStateException("the host's own");
    Monitor broken =
        new Heard() {
          @Override
          public Task begin(Phase phase, String description, long steps) {
            if (phase == Phase.SOLVE) {
              throw own;
            }
            return super.begin(phase, description, steps);
          }
        };
    assertSame(own, assertThrows(RuntimeException.class, () -> study.solve(smallest(), broken)));
  }
}
