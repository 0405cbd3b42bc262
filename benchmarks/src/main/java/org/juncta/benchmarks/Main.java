package org.juncta.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Runs the named benchmarks; without names, the table beside the peers. */
public final class Main {
  private Main() {}

  public static void main(String[] names) {
    Locale.setDefault(Locale.ROOT);
    Map<String, Runnable> benchmarks = new TreeMap<>();
    benchmarks.put("peers", () -> Comparison.print(KernelTable.measure(), ProcessTable.measure()));
    benchmarks.put("assembly", () -> Comparison.print(KernelTable.measure()));
    benchmarks.put("process", () -> Comparison.print(ProcessTable.measure()));
    benchmarks.put("iterations", Series::iterations);
    benchmarks.put("formulations", Series::formulations);
    benchmarks.put("python", WarmSession::print);
    benchmarks.put("lu", LuTable::print);
    benchmarks.put("scale", LargeSpheres::scale);
    benchmarks.put("low-frequency", Series::lowFrequency);
    benchmarks.put("wavelengths", LargeSpheres::wavelengths);
    benchmarks.put("million", LargeSpheres::million);
    benchmarks.put("wavelengths-41", LargeSpheres::fortyWavelengths);
    benchmarks.put("serial-share", LargeSpheres::serialShare);
    benchmarks.put("cluster", ClusterTable::print);
    benchmarks.put("plates", Austin::plates);
    benchmarks.put("almonds", Austin::almonds);
    benchmarks.put("austin", Austin::print);
    benchmarks.put("orders", Orders::besideTheRelease);
    benchmarks.put("order-iterations", Orders::iterations);
    for (String accuracy : List.of("1e-2", "1e-3", "1e-4")) {
      benchmarks.put(
          "accuracy-" + accuracy, () -> AccuracyTable.print(Double.parseDouble(accuracy)));
    }
    benchmarks.put("monostatic", Monostatic::print);
    benchmarks.put("slivers", Slivers::print);
    benchmarks.put("spectrum", Sweeps::spectrum);
    benchmarks.put("wires", Sweeps::wires);
    benchmarks.put("layers", LayerTable::besideFreeSpace);
    benchmarks.put("helios", LayerTable::besideHelios);
    benchmarks.put("lattices", LatticeTable::besideFreeSpace);
    benchmarks.put("helios-lattice", LatticeTable::besideHelios);
    List<String> chosen = names.length == 0 ? List.of("peers") : List.of(names);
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
