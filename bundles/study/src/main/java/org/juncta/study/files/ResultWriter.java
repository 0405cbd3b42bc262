package org.juncta.study.files;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.juncta.api.Monitor;
import org.juncta.api.Phase;
import org.juncta.api.post.Output;
import org.juncta.api.study.Epilogue;
import org.juncta.api.study.Result;

/** Has the outputs write their files, adds the summary, and publishes them all. */
public final class ResultWriter {
  private ResultWriter() {}

  /**
   * Gives the result with its published files.
   *
   * @param result asked anew for each use, since its times and warnings grow
   */
  public static Result write(
      List<Output.Recorder> recorders,
      Supplier<Result> result,
      OutputFolder folder,
      Monitor monitor) {
    try (Monitor.Task task = monitor.begin(Phase.OUTPUT, "Writing", 2L * recorders.size())) {
      for (Output.Recorder recorder : recorders) {
        recorder.write(folder);
        task.advance(1);
      }
      Result sofar = withFiles(result.get(), folder.stagedFiles());
      for (Output.Recorder recorder : recorders) {
        if (recorder instanceof Epilogue epilogue) {
          epilogue.conclude(sofar, folder);
        }
        task.advance(1);
      }
    }
    Result last = result.get();
    String json = SummaryJson.of(last, folder.stagedNames());
    folder.write(SummaryJson.FILE_NAME, out -> out.write(json.getBytes(StandardCharsets.UTF_8)));
    return withFiles(last, folder.publish());
  }

  private static Result withFiles(Result result, List<Path> files) {
    return new Result(result.input(), result.summary(), result.runs(), result.converged(), files);
  }
}
