package org.juncta.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.post.Preview;
import org.juncta.api.refine.Lattice;
import org.juncta.api.refine.Refinement;
import org.osgi.service.component.annotations.Component;

/** Writes the page of {@code juncta check}. */
@Component
public final class CheckPreview implements Preview {
  /** Of the named surfaces, which may overlap. */
  private static final int MOST_LISTED_TRIANGLES = 2_000_000;

  @Override
  public void write(Findings findings, OutputStream out) throws IOException {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("title", findings.title());
    data.put("report", findings.report());
    data.put("isRefused", findings.isRefused());
    data.put("warnings", findings.warnings());
    data.put("unit", CaseKeys.unit(findings.input()));
    findings.skeleton().ifPresent(skeleton -> data.put("model", model(skeleton, findings)));
    findings
        .defect()
        .filter(defect -> defect.mesh().triangleCount() > 0)
        .ifPresent(defect -> data.put("model", ModelData.of(defect)));
    Page.write(data, List.of("check.js"), out);
  }

  private static Map<String, Object> model(Skeleton skeleton, Findings findings) {
    Refinement pieces = Lattice.forPictures(skeleton);
    Map<String, Object> data =
        ModelData.of(pieces, findings.fed(), CaseKeys.layers(findings.input()));
    List<Object> surfaces = new ArrayList<>();
    int left = MOST_LISTED_TRIANGLES;
    for (String name : skeleton.surfaceNames()) {
      BitSet own = skeleton.surface(name);
      int[] triangles =
          IntStream.range(0, pieces.fine().mesh().triangleCount())
              .filter(t -> own.get(pieces.parent(t)))
              .toArray();
      left -= triangles.length + 1000;
      if (left < 0) {
        break;
      }
      surfaces.add(List.of(name, Packed.integers(triangles)));
    }
    data.put("surfaces", surfaces);
    return data;
  }
}
