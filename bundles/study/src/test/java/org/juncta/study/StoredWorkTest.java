package org.juncta.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;
import org.juncta.algebra.ComplexMatrix;
import org.juncta.api.assembly.OperatorOptions;
import org.juncta.api.formulation.Checkpoint;
import org.juncta.api.formulation.Convergence;
import org.juncta.api.formulation.RegulariserOptions;
import org.juncta.api.formulation.SolverOptions;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.ErrorEstimate;
import org.juncta.study.files.Answer;
import org.juncta.study.files.Disk;
import org.juncta.study.files.OutputFolder;
import org.juncta.study.resume.DiskCheckpoint;
import org.juncta.study.resume.FrequencyWork;
import org.juncta.study.resume.Pieces;
import org.juncta.study.resume.Remarks;
import org.juncta.study.resume.ReportedFigures;
import org.juncta.study.resume.SolvedBatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredWorkTest {
  @TempDir Path folder;

  private static byte[] work() throws IOException {
    ComplexMatrix traces = new ComplexMatrix(3, 1);
    traces.set(1, 0, new Complex(1, -2));
    Answer answer =
        new Answer(
            traces,
            new Convergence(true, 1e-6, List.of(0.1, 1e-6)),
            new ErrorEstimate(0.5, new float[] {0.3f, 0.4f}));
    Remarks remarks = new Remarks(List.of("σ is large"), Map.of("compression_error", 1e-5));
    return new FrequencyWork(
            List.of(new SolvedBatch("0123456789abcdef", 3, List.of(answer), remarks)),
            new ReportedFigures("outputs", List.of(Map.of("extinction_m2", Double.NaN))))
        .toBytes();
  }

  @Test
  void workSurvivesItsBytes() throws IOException {
    FrequencyWork read = FrequencyWork.fromBytes(work());
    assertEquals(new Complex(1, -2), read.batches().get(0).answers().get(0).traces().get(1, 0));
    assertArrayEquals(work(), read.toBytes());
  }

  @Test
  void everyCutAndEveryFlippedBitIsNoticed() throws IOException {
    byte[] bytes = work();
    for (int bit = 0; bit < 8 * bytes.length; bit++) {
      byte[] flipped = bytes.clone();
      flipped[bit / 8] ^= (byte) (1 << (bit % 8));
      byte[] cut = Arrays.copyOf(bytes, bit / 8);
      assertThrows(IOException.class, () -> FrequencyWork.fromBytes(flipped));
      assertThrows(IOException.class, () -> FrequencyWork.fromBytes(cut));
    }
  }

  @Test
  void checkpointsAreDueByTimeAndLessOftenOnASlowDisk() {
    AtomicLong now = new AtomicLong();
    AtomicLong tick = new AtomicLong();
    Checkpoint checkpoint =
        new DiskCheckpoint(
            new Pieces(folder, warning -> {}),
            Duration.ofNanos(60),
            () -> now.getAndAdd(tick.get()));
    now.set(59);
    assertFalse(checkpoint.isDue());
    now.set(60);
    assertTrue(checkpoint.isDue());
    assertFalse(checkpoint.isDue());
    tick.set(10);
    checkpoint.append("log", List.of());
    now.set(60 + 199);
    assertFalse(checkpoint.isDue());
    assertTrue(checkpoint.isDue());
  }

  @Test
  void fingerprintKnowsAllThatDecidesASolve() {
    String known =
        " skeleton wavenumber media impedances epsilon mu range duals identity tolerance"
            + " maxIterations storage quadrature residual revision surroundings loads ";
    assertEquals(
        List.of(),
        Stream.of(
                Scene.class,
                Medium.class,
                RegulariserOptions.class,
                SolverOptions.class,
                OperatorOptions.class)
            .flatMap(type -> Stream.of(type.getRecordComponents()))
            .map(RecordComponent::getName)
            .filter(name -> !known.contains(" " + name + " "))
            .toList(),
        "Fingerprint has to add what is new, wherever it differs from its default");
  }

  private void put(String... namesAndTexts) throws IOException {
    for (int i = 0; i < namesAndTexts.length; i += 2) {
      Path file = folder.resolve(namesAndTexts[i]);
      Files.createDirectories(file.getParent());
      Files.writeString(file, namesAndTexts[i + 1]);
    }
  }

  private void assertSettlesTo(String text) throws IOException {
    try (OutputFolder next = new OutputFolder(folder)) {
      next.prepare();
    }
    assertEquals(List.of("a.csv", "summary.json"), Disk.names(folder));
    assertEquals(text, Files.readString(folder.resolve("a.csv")));
    assertEquals(text, Files.readString(folder.resolve("summary.json")));
  }

  @Test
  void swapThatWasKilledEarlyIsUndone() throws IOException {
    put(
        "a.csv",
        "old",
        ".earlier-results/summary.json",
        "old",
        ".unfinished-12345678/a.csv",
        "new");
    assertSettlesTo("old");
  }

  @Test
  void swapThatWasKilledLateIsCompleted() throws IOException {
    put("a.csv", "new", ".new-results/summary.json", "new");
    put(".earlier-results/a.csv", "old", ".earlier-results/summary.json", "old");
    assertSettlesTo("new");
  }
}
