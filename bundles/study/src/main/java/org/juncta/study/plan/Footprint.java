package org.juncta.study.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.post.Output;
import org.juncta.api.post.Workload;
import org.juncta.settings.Numbers;

/**
 * The memory that a job needs, by cause. The runtime's share has room for one run.
 *
 * @param parts the operators and the solver first
 */
public record Footprint(List<Demand> parts) {
  /** Vectors of traces that each source has in memory at once while it is solved. */
  private static final int VECTORS_PER_SOURCE = 8;

  /** Its figures, its entries in the summary and the report, and the names of its files. */
  private static final int BYTES_PER_RUN = 4_000;

  /**
   * One cause.
   *
   * @param cause such as "5000 sources"
   * @param remedy a sentence that "or more memory" can end
   */
  public record Demand(String cause, long bytes, String remedy) {}

  public static Footprint ofOperators(int unknowns, long bytes) {
    return new Footprint(
        List.of(
            new Demand(
                unknowns + " unknowns", bytes, "Use a coarser mesh, another solver or storage")));
  }

  public static Footprint of(Plan plan, Map<String, Output.Recorder> recorders) {
    Workload workload = plan.workload();
    int sources = plan.sources().size();
    List<Demand> parts =
        new ArrayList<>(ofOperators(plan.unknowns(), plan.expectedBytes()).parts());
    parts.add(
        new Demand(sources + " sources", bytesOfSources(plan), "Use fewer sources at a time"));
    long kept = (workload.runs() - sources) * bytesOfTraces(plan.model().skeleton());
    long ofRuns = (workload.runs() - 1) * BYTES_PER_RUN + Math.min(Memory.allowanceForRuns(), kept);
    parts.add(
        new Demand(
            workload.runs() + " runs", ofRuns, "Use fewer frequencies or sources at a time"));
    for (Map.Entry<String, Output.Recorder> output : recorders.entrySet()) {
      String key = "outputs." + output.getKey();
      parts.add(new Demand(key, output.getValue().bytes(workload), "Ask less of " + key));
    }
    return new Footprint(parts);
  }

  /** What solving all sources together adds to one frequency. */
  public static long bytesOfSources(Plan plan) {
    return (plan.sources().size() - 1L)
        * VECTORS_PER_SOURCE
        * bytesOfTraces(plan.model().skeleton());
  }

  /**
   * Each side of a triangle has p (p + 1/2) functions of order p, with two complex coefficients
   * each.
   */
  private static long bytesOfTraces(Skeleton skeleton) {
    return (long) skeleton.order()
        * (2 * skeleton.order() + 1)
        * 2
        * 2
        * Double.BYTES
        * skeleton.mesh().triangleCount();
  }

  public long operators() {
    return parts.get(0).bytes();
  }

  /** Without the runtime's share. */
  public long bytes() {
    return parts.stream().mapToLong(Demand::bytes).sum();
  }

  /** Why the job cannot run here, if it cannot. */
  public Optional<String> shortage() {
    long available = Runtime.getRuntime().maxMemory();
    long needed = bytes() + Memory.RUNTIME_BYTES;
    if (needed <= available) {
      return Optional.empty();
    }
    Demand largest = parts.stream().max(Comparator.comparingLong(Demand::bytes)).orElseThrow();
    String total = "about " + Numbers.bytes(needed) + " of memory";
    return Optional.of(
        (largest.equals(parts.get(0))
                ? largest.cause() + " need " + total
                : ("this case needs " + total + ", ")
                    + (Numbers.bytes(largest.bytes()) + " of it for " + largest.cause()))
            + (", and Java may use " + Numbers.bytes(available) + ". " + largest.remedy())
            + ", or more memory: JUNCTA_JAVA_OPTS=-Xmx"
            + (long) Math.ceil((1.25 * (double) bytes() + 2 * Memory.RUNTIME_BYTES) / (1 << 20))
            + "m");
  }
}
