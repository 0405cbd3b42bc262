package org.juncta.study.plan;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** What memory there is, and what has been used. */
public final class Memory {
  private static final String PEAK_FIELD = "VmHWM:";

  /** The framework, the mesh and the young generation. */
  static final long RUNTIME_BYTES = 64L << 20;

  /** The JVM's own code and tables, outside the heap. */
  private static final long JVM_BYTES = 120L << 20;

  private Memory() {}

  /**
   * The process's size for a job's bytes. The collector keeps a quarter more, if the heap has it.
   */
  static long resident(long bytes) {
    long needed = bytes + RUNTIME_BYTES;
    return JVM_BYTES
        + Math.max(needed, Math.min(needed + needed / 4, Runtime.getRuntime().maxMemory()));
  }

  /** The process's peak resident size where the system tells it, or else the heap's size. */
  static long peakBytes() {
    try {
      for (String line :
          Files.readAllLines(Path.of("/proc/self/status"), StandardCharsets.ISO_8859_1)) {
        if (line.startsWith(PEAK_FIELD)) {
          return 1024 * Long.parseLong(line.replace(PEAK_FIELD, "").replace("kB", "").strip());
        }
      }
      return Runtime.getRuntime().totalMemory();
    } catch (IOException | NumberFormatException e) {
      return Runtime.getRuntime().totalMemory();
    }
  }

  /** What the solutions of a sweep may take before the further ones go to disk. */
  public static long allowanceForRuns() {
    return Math.min(RUNTIME_BYTES, Runtime.getRuntime().maxMemory() / 32);
  }
}
