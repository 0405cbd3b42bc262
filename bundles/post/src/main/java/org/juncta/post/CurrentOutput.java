package org.juncta.post;

import java.nio.charset.StandardCharsets;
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
    if (settings.isPresent()) {
      settings.allowOnly();
    }
    return (Epilogue) (result, folder) -> write(result.runs(), folder);
  }

  private static void write(List<Run> runs, ResultFolder folder) {
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      folder.write(fileName(i), new CurrentPicture(run.solution(), run.source())::writeTo);
    }
    if (runs.size() > 1) {
      byte[] index = index(runs.size()).getBytes(StandardCharsets.UTF_8);
      folder.write("currents.pvd", out -> out.write(index));
    }
  }

  /** ParaView steps through the runs as if they were times. */
  private static String index(int runs) {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\"?>\n");
    xml.append("<VTKFile type=\"Collection\" version=\"1.0\">\n<Collection>\n");
    for (int run = 0; run < runs; run++) {
      xml.append("<DataSet timestep=\"" + run + "\" file=\"" + fileName(run) + "\"/>\n");
    }
    return xml.append("</Collection>\n</VTKFile>\n").toString();
  }

  private static String fileName(int run) {
    return run == 0 ? "currents.vtu" : "currents-" + run + ".vtu";
  }
}
