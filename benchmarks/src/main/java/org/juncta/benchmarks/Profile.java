package org.juncta.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.juncta.algebra.Parallel;

/**
 * Where a flight recording's processor seconds went.
 *
 * @param serial those outside every parallel loop
 * @param collecting those of the collector's pauses
 */
record Profile(double parallel, double serial, double collecting, boolean collectsAlone) {
  static Profile of(Path recording) {
    List<RecordedEvent> events;
    try {
      events = RecordingFile.readAllEvents(recording);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<RecordedEvent> samples = named(events, "jdk.ExecutionSample");
    List<RecordedEvent> pauses = named(events, "jdk.GarbageCollection");
    List<Instant> times =
        samples.stream()
            .map(RecordedEvent::getStartTime)
            .sorted(Comparator.naturalOrder())
            .toList();
    double paused = pauses.stream().mapToDouble(gc -> seconds(gc.getDuration("sumOfPauses"))).sum();
    double running = seconds(Duration.between(times.get(0), times.get(times.size() - 1))) - paused;
    double shared = (double) samples.stream().filter(Profile::isInLoop).count();
    double alone = samples.size() - shared;
    // Samples come for each running thread, so the loops' took their time on all at once.
    double each = running / (alone + shared / Parallel.threads());
    boolean isSerial = pauses.stream().anyMatch(gc -> gc.getString("name").equals("DefNew"));
    return new Profile(
        each * shared, each * alone, paused * (isSerial ? 1 : Parallel.threads()), isSerial);
  }

  private static List<RecordedEvent> named(List<RecordedEvent> events, String name) {
    return events.stream().filter(event -> event.getEventType().getName().equals(name)).toList();
  }

  private static double seconds(Duration duration) {
    return duration.toNanos() / 1e9;
  }

  private static boolean isInLoop(RecordedEvent sample) {
    return sample.getStackTrace().getFrames().stream()
        .anyMatch(frame -> frame.getMethod().getType().getName().endsWith("Parallel$Loop"));
  }

  /** With Amdahl's projection, which leaves out the memory's bandwidth. */
  void print() {
    double work = parallel + serial + collecting;
    double alone = serial + (collectsAlone ? collecting : 0);
    System.out.printf(
        "%s collector: %.0f processor seconds, of which %.1f %% are outside parallel loops and"
            + " %.1f %% the collector's; %.1f %% are serial. Projected: %.1f s on 16 cores, %.1f s"
            + " on 64%n",
        collectsAlone ? "serial" : "parallel",
        work,
        100 * serial / work,
        100 * collecting / work,
        100 * alone / work,
        alone + (work - alone) / 16,
        alone + (work - alone) / 64);
  }
}
