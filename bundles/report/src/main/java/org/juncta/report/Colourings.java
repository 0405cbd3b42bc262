package org.juncta.report;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.api.background.Background;
import org.juncta.api.physics.Medium;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.ErrorEstimate;
import org.juncta.api.post.SurfaceCurrents;
import org.juncta.api.refine.Refinement;
import org.juncta.api.study.Run;
import org.juncta.settings.Numbers;

/** The page's data on the currents and errors on each triangle, for as many runs as fit. */
final class Colourings {
  /** Triangles times runs. Each takes up to six bytes of the page. */
  private static final int MOST_COLOURED = 400_000;

  private Colourings() {}

  static Map<String, Object> of(
      List<Run> runs, RunChoice choice, Refinement pieces, SurfaceCurrents currents) {
    int size = pieces.fine().mesh().triangleCount() + 10 * pieces.fine().domains().size() + 100;
    return choice.describe(
        MOST_COLOURED / size, run -> ofRun(runs.get(run.index()), pieces, currents));
  }

  private static Map<String, Object> ofRun(Run run, Refinement pieces, SurfaceCurrents currents) {
    SurfaceCurrents.Centroids at = currents.of(run.solution(), pieces);
    ErrorEstimate error = run.solution().error();
    Scene scene = run.solution().scene();
    int count = pieces.fine().mesh().triangleCount();
    float[] residuals = error.shares();
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("electric", levels(count, t -> Math.sqrt(at.electric(t).absSquared())));
    data.put("magnetic", levels(count, t -> Math.sqrt(at.magnetic(t).absSquared())));
    data.put("residual", levels(count, t -> residuals[pieces.parent(t)]));
    error
        .origins()
        .ifPresent(
            parts -> {
              data.put("error", levels(count, t -> parts[pieces.parent(t)]));
              data.put("leastAccurate", error.leastAccurate());
              data.put("origins", ErrorOrigins.of(scene.skeleton(), parts));
            });
    data.put(
        "media",
        IntStream.range(0, scene.media().size())
            .mapToObj(
                d ->
                    scene.skeleton().conductors().isBody(d)
                        ? "conductor"
                        : describe(scene.medium(d)))
            .toList());
    data.put(
        "layers",
        Background.of(scene).layers().stream()
            .map(layer -> layer.medium().map(Colourings::describe).orElse("perfect ground"))
            .toList());
    return data;
  }

  private static String describe(Medium medium) {
    String mu = medium.mu().equals(Complex.ONE) ? "" : ", μ = " + Numbers.format(medium.mu());
    return "ε = " + Numbers.format(medium.epsilon()) + mu;
  }

  /** In 256 steps up to the largest value. */
  private static List<Object> levels(int count, IntToDoubleFunction value) {
    double[] values = IntStream.range(0, count).mapToDouble(value).toArray();
    double largest = Arrays.stream(values).max().orElse(0);
    byte[] levels = new byte[count];
    for (int i = 0; i < count; i++) {
      levels[i] = (byte) Math.round(255 * values[i] / largest);
    }
    return List.of(largest, Packed.bytes(levels));
  }
}
