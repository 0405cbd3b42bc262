package org.juncta.study.plan;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.juncta.settings.Numbers;

/** What memory there is, and what has been used. */
public final class Memory {
  private static final String PEAK_FIELD = "VmHWM:";

  /** The framework, the mesh and the young generation. */
  static final long RUNTIME_BYTES = 64L << 20;

  private Memory() {}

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

  /** Why a job of this size cannot run here, if it cannot. */
  public static Optional<String> shortage(int unknowns, long bytes) {
    long available = Runtime.getRuntime().maxMemory();
    if (bytes + RUNTIME_BYTES <= available) {
      return Optional.empty();
    }
    return Optional.of(
        unknowns
            + " unknowns need about "
            + Numbers.bytes(bytes + RUNTIME_BYTES)
            + " of memory, and Java may use "
            + Numbers.bytes(available)
            + ". Use a coarser mesh, another solver or storage, or more memory:"
            + " JUNCTA_JAVA_OPTS=-Xmx"
            + (long) Math.ceil((1.25 * (double) bytes + 2 * RUNTIME_BYTES) / (1 << 20))
            + "m");
  }
}
