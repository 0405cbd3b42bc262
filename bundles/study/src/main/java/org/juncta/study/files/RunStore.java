package org.juncta.study.files;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.juncta.api.codec.Decoder;
import org.juncta.api.codec.Encoder;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Solution;
import org.juncta.api.space.Spaces;
import org.juncta.api.study.Run;
import org.juncta.api.study.StoredRuns;
import org.juncta.study.plan.Memory;

/**
 * Gathers a study's runs. Past an allowance their arrays go to a file without a name, which lasts
 * as long as any result that needs it.
 */
public final class RunStore {
  /** A residual of the history is a boxed number in a list. */
  private static final int BYTES_PER_ITERATION = 28;

  private final Path folder;
  private final List<Supplier<Run>> runs = new ArrayList<>();
  private long allowance;
  private @Nullable RandomAccessFile file;

  /** {@code folder} is on the disk that takes the file. */
  public RunStore(Path folder) {
    this(folder, Memory.allowanceForRuns());
  }

  public RunStore(Path folder, long allowance) {
    this.folder = folder;
    this.allowance = allowance;
  }

  public static Path temporaryFolder() {
    return Path.of(System.getProperty("java.io.tmpdir"));
  }

  public void add(Run run) {
    Solution solution = run.solution();
    allowance -=
        2L * Double.BYTES * solution.traces().rows()
            + (long) Float.BYTES * solution.scene().skeleton().mesh().triangleCount()
            + (long) BYTES_PER_ITERATION * run.convergence().iterations();
    if (allowance >= 0 || runs.isEmpty()) {
      runs.add(() -> run);
      return;
    }
    try {
      runs.add(spill(run));
    } catch (IOException e) {
      throw Disk.failure("cannot keep the solutions in " + folder, e);
    }
  }

  /** Those added so far. */
  public List<Run> runs() {
    List<Supplier<Run>> sofar = List.copyOf(runs);
    return new StoredRuns() {
      @Override
      public Run get(int index) {
        return sofar.get(index).get();
      }

      @Override
      public int size() {
        return sofar.size();
      }
    };
  }

  private Supplier<Run> spill(Run run) throws IOException {
    if (file == null) {
      Path path = Files.createTempFile(folder, ".runs-", "");
      // Unlike a channel, this outlives an interrupt. The collector closes it.
      file = new RandomAccessFile(path.toFile(), "rw");
      if (!path.toFile().delete()) {
        path.toFile().deleteOnExit();
      }
    }
    Solution solution = run.solution();
    Encoder out = new Encoder();
    Answer.of(solution).write(out);
    out.floats(solution.error().origins().orElse(new float[0]));
    Extent place = Extent.append(file, out.toBytes());
    int source = run.source();
    Scene scene = solution.scene();
    Spaces spaces = solution.spaces();
    IncidentField incident = solution.incident();
    Map<String, Double> figures = run.figures();
    Map<String, Double> indicators = solution.error().indicators();
    String leastAccurate = solution.error().leastAccurate();
    return () -> {
      Decoder in = place.read();
      Solution read = Answer.read(in).with(indicators).to(scene, spaces, incident);
      float[] origins = in.floats();
      return new Run(
          source,
          origins.length == 0 ? read : read.with(read.error().withOrigins(origins, leastAccurate)),
          figures);
    };
  }

  private record Extent(RandomAccessFile file, long start, int length) {
    static Extent append(RandomAccessFile file, byte[] bytes) throws IOException {
      synchronized (file) {
        long start = file.length();
        file.seek(start);
        file.write(bytes);
        return new Extent(file, start, bytes.length);
      }
    }

    Decoder read() {
      byte[] bytes = new byte[length];
      try {
        synchronized (file) {
          file.seek(start);
          file.readFully(bytes);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return new Decoder(bytes, 0);
    }
  }
}
