package org.juncta.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Runs the named benchmarks; without names, the two beside the peers. */
public final class Main {
  private Main() {}

  public static void main(String[] names) {
    Map<String, Runnable> benchmarks =
        new TreeMap<>(
            Map.of(
                "assembly",
                KernelTable::print,
                "process",
                ProcessTable::print,
                "iterations",
                Series::iterations,
                "formulations",
                Series::formulations,
                "scale",
                Series::scale,
                "low-frequency",
                Series::lowFrequency,
                "wavelengths",
                Series::tenWavelengths,
                "million",
                Series::million));
    List<String> chosen = names.length == 0 ? List.of("assembly", "process") : List.of(names);
    if (!benchmarks.keySet().containsAll(chosen)) {
      System.err.println("choose among " + benchmarks.keySet());
      System.exit(2);
    }
    for (String name : chosen) {
      System.out.println("\n## " + name);
      benchmarks.getOrDefault(name, () -> {}).run();
    }
  }
}
