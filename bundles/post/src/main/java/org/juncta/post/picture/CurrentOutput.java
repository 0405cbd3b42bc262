package org.juncta.post.picture;

import java.util.List;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.feature.AnyLattice;
import org.juncta.api.post.Output;
import org.juncta.api.post.ResultFolder;
import org.juncta.api.post.Workload;
import org.juncta.api.study.Epilogue;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;
import org.osgi.service.component.annotations.Component;

/** Writes currents.vtu; further runs get a file each, and currents.pvd lists them all. */
@Component(name = "org.juncta.post.CurrentOutput", service = Output.class)
public final class CurrentOutput implements Output, AnyLattice {
  @Override
  public String name() {
    return "currents";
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
        return VtuSeries.files(name(), workload.runs());
      }

      @Override
      public void conclude(Result result, ResultFolder folder) {
        List<Run> runs = result.runs();
        VtuSeries.write(folder, name(), runs.size(), i -> new CurrentPicture(runs.get(i))::writeTo);
      }
    };
  }
}
