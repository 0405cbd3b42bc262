package org.juncta.post.picture;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.post.ErrorEstimate;
import org.juncta.api.post.Solution;
import org.juncta.api.refine.Lattice;
import org.juncta.api.refine.Refinement;
import org.juncta.api.study.Run;
import org.juncta.post.field.CentroidCurrents;
import org.juncta.post.field.Phasors;
import org.juncta.post.table.RunLabel;

/**
 * One run's values on each triangle, for a viewer. Each triangle is turned to face its outside, so
 * that the outer surface faces the background.
 */
final class CurrentPicture {
  private final RunLabel run;
  private final Refinement pieces;
  private final Skeleton skeleton;
  private final int[] outside;
  private final Map<String, float[]> arrays = new LinkedHashMap<>();

  CurrentPicture(Run solved) {
    Solution solution = solved.solution();
    run = RunLabel.of(solution, solved.source());
    pieces = Lattice.forPictures(solution.scene().skeleton());
    skeleton = pieces.fine();
    CentroidCurrents currents = new CentroidCurrents(solution, pieces);
    outside = new int[skeleton.mesh().triangleCount()];
    Arrays.setAll(outside, currents::outside);
    arrays.putAll(Phasors.arrays("j", outside.length, currents::electric));
    arrays.putAll(Phasors.arrays("m", outside.length, currents::magnetic));
    arrays.put("extinction_residual", pieces.onPieces(solution.error().shares()));
    solution
        .error()
        .origins()
        .ifPresent(parts -> arrays.put(ErrorEstimate.ESTIMATED, pieces.onPieces(parts)));
  }

  /** Its flat triangles. */
  Skeleton skeleton() {
    return skeleton;
  }

  /** By name; each has one or three numbers for each triangle. */
  Map<String, float[]> arrays() {
    return arrays;
  }

  int[] corners() {
    int[] corners = skeleton.mesh().corners();
    for (int t = 0; t < outside.length; t++) {
      if (outside[t] != skeleton.front(t)) {
        corners[3 * t + 1] = skeleton.mesh().corner(t, 2);
        corners[3 * t + 2] = skeleton.mesh().corner(t, 1);
      }
    }
    return corners;
  }

  void writeTo(OutputStream out) throws IOException {
    VtuWriter file =
        new VtuWriter(
            out,
            run,
            skeleton.mesh().coordinates(),
            VtkCells.triangles(corners()),
            VtuWriter.Attachment.CELLS);
    file.floats(arrays, outside.length);
    int[] inside = new int[outside.length];
    Arrays.setAll(inside, t -> skeleton.front(t) + skeleton.behind(t) - outside[t]);
    file.integers("domain_outside", outside);
    file.integers("domain_inside", inside);
    if (outside.length > pieces.coarse().mesh().triangleCount()) {
      file.integers("triangle", IntStream.range(0, outside.length).map(pieces::parent).toArray());
    }
    file.finish();
  }
}
