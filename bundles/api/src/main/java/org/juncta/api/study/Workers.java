package org.juncta.api.study;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import org.juncta.api.Monitor;
import org.juncta.api.assembly.Depot;
import org.osgi.annotation.versioning.ProviderType;

/** Other machines that work for a study. They may come and go while it runs. */
@ProviderType
public interface Workers extends AutoCloseable {
  /** How the user wants the work divided. */
  Spread spread();

  /** The most bytes that any one worker has free for operators and a solver. */
  long largestRoom();

  Depot depot();

  /**
   * Starts having each task done by the {@link Errand} of {@code setup}, on a worker with {@code
   * bytes} free. What a lost worker had begun is done again.
   *
   * @param arrived takes each task's index and result once, as soon as it comes and on any thread
   */
  Batch start(
      byte[] setup,
      long bytes,
      List<byte[]> tasks,
      BiConsumer<Integer, byte[]> arrived,
      Monitor monitor);

  @Override
  void close();

  /** A way to divide work. */
  enum Spread {
    /** By frequency if there are several and one fits a worker; otherwise by blocks. */
    AUTO,
    FREQUENCIES,
    BLOCKS
  }

  /** Tasks under way. Closing it gives up those that are left. */
  @ProviderType
  interface Batch extends AutoCloseable {
    /** Waits until a task's result has been taken, or throws what has ended the batch. */
    void await(int task);

    @Override
    void close();
  }

  /** The service that finds workers, or makes this process one. */
  @ProviderType
  interface Connector {
    /** Reaches the workers that a cluster file names. */
    Workers connect(Path clusterFile, Monitor monitor);

    /**
     * Works for that cluster until the thread is interrupted.
     *
     * @param port if empty, the first free one that the file names
     */
    void serve(Path clusterFile, OptionalInt port, PrintStream log);
  }
}
