package org.juncta.post;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.juncta.api.Settings;
import org.juncta.api.post.Output;
import org.juncta.api.post.ResultFolder;
import org.juncta.api.post.Step;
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
    return new Album();
  }

  private static final class Album implements Recorder {
    private final List<CurrentPicture> pictures = new ArrayList<>();

    /** A sweep is saved after each frequency, which must not rewrite all the files before it. */
    private final Map<ResultFolder, Integer> written = new HashMap<>();

    @Override
    public void record(Step step) {
      for (int source = 0; source < step.solutions().size(); source++) {
        pictures.add(new CurrentPicture(step.solutions().get(source), source));
      }
    }

    @Override
    public void write(ResultFolder folder) {
      for (int run = written.getOrDefault(folder, 0); run < pictures.size(); run++) {
        folder.write(fileName(run), pictures.get(run)::writeTo);
        written.put(folder, run + 1);
      }
      if (pictures.size() > 1) {
        folder.write("currents.pvd", out -> out.write(index().getBytes(StandardCharsets.UTF_8)));
      }
    }

    /** ParaView steps through the runs as if they were times. */
    private String index() {
      StringBuilder xml = new StringBuilder("<?xml version=\"1.0\"?>\n");
      xml.append("<VTKFile type=\"Collection\" version=\"1.0\">\n<Collection>\n");
      for (int run = 0; run < pictures.size(); run++) {
        xml.append("<DataSet timestep=\"" + run + "\" file=\"" + fileName(run) + "\"/>\n");
      }
      return xml.append("</Collection>\n</VTKFile>\n").toString();
    }

    private static String fileName(int run) {
      return run == 0 ? "currents.vtu" : "currents-" + run + ".vtu";
    }
  }
}
