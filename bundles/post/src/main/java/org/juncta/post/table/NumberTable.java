package org.juncta.post.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.juncta.api.post.Output;
import org.juncta.api.post.ResultFolder;
import org.juncta.api.post.Solution;
import org.juncta.api.post.Workload;
import org.juncta.settings.table.TableWriter;

/** A recorder that gathers rows of numbers, and writes them as one file. */
public abstract class NumberTable implements Output.Recorder {
  protected final Spool rows = new Spool();
  private final String fileName;
  private final long bytes;
  private String header;

  /** {@code bytes} is the memory that making the rows needs. */
  protected NumberTable(String fileName, String header, long bytes) {
    this.fileName = fileName;
    this.header = header;
    this.bytes = bytes;
  }

  /** For rows that turn out to have other columns. */
  protected void setHeader(String names) {
    header = names;
  }

  public static boolean allConverged(List<Solution> solutions) {
    return solutions.stream().allMatch(solution -> solution.convergence().converged());
  }

  @Override
  public List<String> files(Workload workload) {
    return List.of(fileName);
  }

  @Override
  public long bytes(Workload workload) {
    return bytes;
  }

  @Override
  public void spillTo(Path scratch) {
    rows.spillTo(scratch.resolve(fileName));
  }

  @Override
  public void write(ResultFolder folder) {
    TableWriter.write(folder, fileName, header, this::writeRows);
  }

  protected void writeRows(TableWriter file) throws IOException {
    rows.forEach(file::row);
  }
}
