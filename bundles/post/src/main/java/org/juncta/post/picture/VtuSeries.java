package org.juncta.post.picture;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.juncta.api.post.ResultFolder;

/** A VTU file for each run, and of several, a PVD file that lists them as if they were times. */
public final class VtuSeries {
  private VtuSeries() {}

  public static List<String> files(String name, long runs) {
    List<String> files = new ArrayList<>(runs > 1 ? List.of(name + ".pvd") : List.of());
    for (int run = 0; run < runs; run++) {
      files.add(file(name, run));
    }
    return files;
  }

  private static String file(String name, int run) {
    return name + (run == 0 ? "" : "-" + run) + ".vtu";
  }

  /** Asks for the contents in their order. */
  public static void write(
      ResultFolder folder, String name, int runs, IntFunction<ResultFolder.Content> content) {
    StringBuilder index = new StringBuilder("<?xml version=\"1.0\"?>\n");
    index.append("<VTKFile type=\"Collection\" version=\"1.0\">\n<Collection>\n");
    for (int run = 0; run < runs; run++) {
      String file = file(name, run);
      folder.write(file, content.apply(run));
      index.append("<DataSet timestep=\"" + run + "\" file=\"" + file + "\"/>\n");
    }
    if (runs > 1) {
      String xml = index + "</Collection>\n</VTKFile>\n";
      folder.write(name + ".pvd", out -> out.write(xml.getBytes(StandardCharsets.UTF_8)));
    }
  }
}
