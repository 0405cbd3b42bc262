package org.juncta.post.picture;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.feature.AnyLattice;
import org.juncta.api.post.Output;
import org.juncta.api.post.ResultFolder;
import org.juncta.api.post.Workload;
import org.juncta.api.study.Epilogue;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;
import org.osgi.service.component.annotations.Component;

/** Writes currents.msh: the mesh, with a Gmsh view for each array and a step in it for each run. */
@Component(name = "org.juncta.post.GmshViewOutput", service = Output.class)
public final class GmshViewOutput implements Output, AnyLattice {
  private static final String FILE_NAME = "currents.msh";

  @Override
  public String name() {
    return "gmsh-views";
  }

  @Override
  public Schema schema() {
    return Schema.MAP;
  }

  @Override
  public Recorder open(Settings settings) {
    schema().checkKeys(settings);
    return new Epilogue() {
      @Override
      public List<String> files(Workload workload) {
        return List.of(FILE_NAME);
      }

      @Override
      public void conclude(Result result, ResultFolder folder) {
        folder.write(FILE_NAME, out -> writeViews(result.runs(), out));
      }
    };
  }

  private static void writeViews(List<Run> runs, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    for (int step = 0; step < runs.size(); step++) {
      Run run = runs.get(step);
      CurrentPicture picture = new CurrentPicture(run);
      TriangleMesh mesh = picture.skeleton().mesh();
      if (step == 0) {
        text.write(MshText.of(picture.skeleton(), picture.corners(), Vector3.ZERO));
      }
      for (Map.Entry<String, float[]> array : picture.arrays().entrySet()) {
        float[] values = array.getValue();
        int components = values.length / mesh.triangleCount();
        text.write("$ElementData\n1\n\"" + array.getKey() + "\"\n1\n" + run.frequency());
        text.write("\n3\n" + step + "\n" + components + "\n" + mesh.triangleCount());
        for (int i = 0; i < values.length; i++) {
          text.write((i % components == 0 ? "\n" + (i / components + 1) : "") + " " + values[i]);
        }
        text.write("\n$EndElementData\n");
      }
    }
    text.flush();
  }
}
