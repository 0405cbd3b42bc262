package org.juncta.study.files;

import java.util.ArrayList;
import java.util.List;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.feature.AnyLattice;
import org.juncta.api.post.Output;
import org.juncta.api.post.ResultFolder;
import org.juncta.api.post.Workload;
import org.juncta.api.study.Epilogue;
import org.juncta.api.study.Result;
import org.juncta.api.study.Summary;
import org.osgi.service.component.annotations.Component;

/** Writes the solution file, from which {@code juncta post} makes further outputs. */
@Component(name = "org.juncta.study.SolutionOutput", service = Output.class)
public final class SolutionOutput implements Output, AnyLattice {
  @Override
  public String name() {
    return "solution";
  }

  @Override
  public Schema schema() {
    return Schema.MAP;
  }

  @Override
  public boolean isDefault() {
    return true;
  }

  @Override
  public Recorder open(Settings settings) {
    schema().checkKeys(settings);
    return new Epilogue() {
      @Override
      public List<String> files(Workload workload) {
        return List.of(SolutionWriter.FILE_NAME);
      }

      @Override
      public void conclude(Result result, ResultFolder folder) {
        folder.write(SolutionWriter.FILE_NAME, out -> SolutionWriter.write(lasting(result), out));
      }
    };
  }

  /** That an output failed says nothing of those that are made from the file later. */
  private static Result lasting(Result result) {
    List<String> warnings = new ArrayList<>(result.summary().warnings());
    warnings.removeIf(OutputFailure::isStatedIn);
    Summary summary = result.summary().withWarnings(warnings);
    return new Result(result.input(), summary, result.runs(), result.converged(), result.files());
  }
}
