package org.juncta.post;

import java.util.List;
import org.juncta.api.Settings;
import org.juncta.api.post.Output;
import org.juncta.api.post.ResultFolder;
import org.juncta.api.study.Epilogue;
import org.juncta.api.study.Run;
import org.osgi.service.component.annotations.Component;

/** Writes currents.vtu; further runs get a file each, and currents.pvd lists them all. */
@Component
public final class CurrentOutput implements Output {
  @Override
  public String name() {
    return "currents";
  }

  @Override
  public boolean isDefault() {
    return true;
  }

  @Override
  public Recorder open(Settings settings) {
    settings.allowOnly();
    return (Epilogue) (result, folder) -> write(result.runs(), folder);
  }

  private static void write(List<Run> runs, ResultFolder folder) {
    VtuSeries.write(
        folder,
        "currents",
        runs.size(),
        i -> new CurrentPicture(runs.get(i).solution(), runs.get(i).source())::writeTo);
  }
}
