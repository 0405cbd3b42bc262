package org.juncta.study;

import org.juncta.api.Settings;
import org.juncta.api.post.Output;
import org.juncta.api.study.Epilogue;
import org.juncta.study.files.SolutionWriter;
import org.osgi.service.component.annotations.Component;

/** Writes the solution file, from which {@code juncta post} makes further outputs. */
@Component
public final class SolutionOutput implements Output {
  @Override
  public String name() {
    return "solution";
  }

  @Override
  public boolean isDefault() {
    return true;
  }

  @Override
  public Recorder open(Settings settings) {
    settings.allowOnly();
    return (Epilogue)
        (result, folder) ->
            folder.write(SolutionWriter.FILE_NAME, out -> SolutionWriter.write(result, out));
  }
}
