package org.juncta.post;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.juncta.api.Settings;
import org.juncta.api.post.Output;
import org.juncta.api.study.Epilogue;
import org.juncta.api.study.Run;
import org.juncta.geometry.TriangleMesh;
import org.juncta.geometry.Vector3;
import org.osgi.service.component.annotations.Component;

/** Writes currents.msh: the mesh, with a Gmsh view for each array and a step in it for each run. */
@Component
public final class GmshViewOutput implements Output {
  @Override
  public String name() {
    return "gmsh-views";
  }

  @Override
  public Recorder open(Settings settings) {
    settings.allowOnly();
    return (Epilogue)
        (result, folder) -> folder.write("currents.msh", out -> write(result.runs(), out));
  }

  private static void write(List<Run> runs, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    for (int step = 0; step < runs.size(); step++) {
      Run run = runs.get(step);
      TriangleMesh mesh = run.solution().scene().skeleton().mesh();
      CurrentPicture picture = new CurrentPicture(run.solution(), run.source());
      if (step == 0) {
        writeMesh(mesh, picture, text);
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

  /** Each interface is a surface of its own, which Gmsh can hide. */
  private static void writeMesh(TriangleMesh mesh, CurrentPicture picture, Writer text)
      throws IOException {
    text.write("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n" + mesh.vertexCount() + "\n");
    for (int v = 0; v < mesh.vertexCount(); v++) {
      Vector3 vertex = mesh.vertex(v);
      text.write((v + 1) + " " + vertex.x() + " " + vertex.y() + " " + vertex.z() + "\n");
    }
    text.write("$EndNodes\n$Elements\n" + mesh.triangleCount() + "\n");
    Map<List<Integer>, Integer> interfaces = new HashMap<>();
    int[] corners = picture.corners();
    for (int t = 0; t < mesh.triangleCount(); t++) {
      List<Integer> sides = List.of(picture.outside(t), picture.inside(t));
      int tag = interfaces.computeIfAbsent(sides, unused -> interfaces.size() + 1);
      text.write((t + 1) + " 2 2 " + tag + " " + tag);
      for (int k = 0; k < 3; k++) {
        text.write(" " + (corners[3 * t + k] + 1));
      }
      text.write("\n");
    }
    text.write("$EndElements\n");
  }
}
