package org.juncta.it;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.assembly.Assembler;
import org.juncta.api.study.Case;
import org.juncta.api.study.Result;
import org.juncta.api.study.Study;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.test.common.annotation.InjectBundleContext;
import org.osgi.test.common.annotation.InjectService;

/** Bundles come and go beneath the study, with examples/plugin as the one that is swapped. */
class HotSwapTest {
  @InjectBundleContext BundleContext context;
  @InjectService Study study;
  @InjectService Assembler assembler;
  private Case bare;

  @BeforeEach
  void readTheCase() {
    bare =
        study
            .read(Folders.smallestCase())
            .with("formulation", "bare")
            .with("solver.tolerance", "0.1");
  }

  @Test
  void aHundredSwapsLeakNothingAndAssembleNothing() throws Exception {
    List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
    List<Result> kept = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      kept.add(swapAndSolve(loaders));
    }
    long bytes = liveBytes();
    long assemblies = assembler.assemblies();
    List<String> threads = threadNames();
    for (int i = 0; i < 100; i++) {
      assertEquals(scattering(kept.get(0)), scattering(swapAndSolve(loaders)));
    }
    assertEquals(assemblies, assembler.assemblies());
    long growth = liveBytes() - bytes;
    assertEquals(
        0, loaders.stream().filter(loader -> loader.get() != null).count(), "class loaders alive");
    // Felix 7.0.5 itself keeps about 10 kB for each bundle that it has uninstalled.
    assertTrue(growth < 100 * 15_000, growth + " bytes more");
    assertEquals(threads, threadNames());
    assertEquals(5, kept.size(), "results keep no bundle alive");
  }

  @ParameterizedTest
  @EnumSource(names = {"ASSEMBLY", "SOLVE"})
  void aSolveWhoseBundleGoesFinishesOrSaysSo(Phase when) throws Exception {
    double expected = scattering(swapAndSolve(new ArrayList<>()));
    Bundle plugin = install();
    try {
      assertEquals(expected, scattering(study.solve(bare, new Remover(plugin, when))));
    } catch (BadInputException e) {
      assertTrue(e.getMessage().contains("the formulation 'bare' was withdrawn"), e.getMessage());
    }
    assertEquals(Bundle.UNINSTALLED, plugin.getState());
  }

  @Test
  void aStoppedBundleIsNamedAndServesAgainWhenStarted() throws Exception {
    Bundle plugin = install();
    try {
      plugin.stop();
      String message =
          assertThrows(BadInputException.class, () -> study.solve(bare, Monitor.SILENT))
              .getMessage();
      assertTrue(message.contains("classic") && message.contains("com.example.bare"), message);
      plugin.start();
      assertEquals("bare", study.solve(bare, Monitor.SILENT).summary().formulation());
    } finally {
      remove(plugin);
    }
  }

  private Result swapAndSolve(List<WeakReference<ClassLoader>> loaders) throws Exception {
    Bundle plugin = install();
    try {
      loaders.add(new WeakReference<>(plugin.adapt(BundleWiring.class).getClassLoader()));
      return study.solve(bare, Monitor.SILENT);
    } finally {
      remove(plugin);
    }
  }

  private Bundle install() throws BundleException {
    Bundle plugin = context.installBundle(Folders.plugin().toUri().toString());
    plugin.start();
    return plugin;
  }

  private void remove(Bundle plugin) throws BundleException, InterruptedException {
    plugin.uninstall();
    CountDownLatch refreshed = new CountDownLatch(1);
    context
        .getBundle(0)
        .adapt(FrameworkWiring.class)
        .refreshBundles(List.of(plugin), event -> refreshed.countDown());
    assertTrue(refreshed.await(30, TimeUnit.SECONDS));
  }

  private static double scattering(Result result) {
    return result.runs().get(0).figures().get("scattering_m2");
  }

  private long liveBytes() throws InterruptedException {
    // Weak caches drop their dead entries only when they are next used.
    System.gc();
    Thread.sleep(200);
    study.solve(bare.with("formulation", "classic"), Monitor.SILENT);
    for (int i = 0; i < 3; i++) {
      System.gc();
      Thread.sleep(50);
    }
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .map(MemoryPoolMXBean::getCollectionUsage)
        .filter(Objects::nonNull)
        .mapToLong(MemoryUsage::getUsed)
        .sum();
  }

  /** Without the pooled workers and the timer, which end by themselves once idle. */
  private static List<String> threadNames() {
    return Thread.getAllStackTraces().keySet().stream()
        .map(Thread::getName)
        .filter(
            name ->
                !name.matches("juncta-worker|FelixResolver.*|SCR Component Registry|Timer-\\d+"))
        .sorted()
        .toList();
  }

  /** Removes a bundle as soon as a phase begins. */
  private final class Remover implements Monitor {
    private final Bundle plugin;
    private final Phase when;

    Remover(Bundle plugin, Phase when) {
      this.plugin = plugin;
      this.when = when;
    }

    @Override
    public synchronized Task begin(Phase phase, String description, long steps) {
      if (phase == when && plugin.getState() != Bundle.UNINSTALLED) {
        assertDoesNotThrow(() -> remove(plugin));
      }
      return SILENT.begin(phase, description, steps);
    }

    @Override
    public void warn(String message) {}

    @Override
    public void note(String message) {}

    @Override
    public void measured(String key, double value) {}
  }
}
