package org.juncta.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.juncta.api.mesh.Skeleton;

/** The page's data on where on the model a run's estimated error arises. */
final class ErrorOrigins {
  private static final int MOST_SURFACES = 3;

  private ErrorOrigins() {}

  /** {@code parts} has each triangle's part of the error. */
  static Map<String, Object> of(Skeleton skeleton, float[] parts) {
    int[] worstFirst =
        IntStream.range(0, parts.length)
            .boxed()
            .sorted(Comparator.comparingDouble(t -> -parts[t]))
            .mapToInt(Integer::intValue)
            .toArray();
    double whole = Arrays.stream(worstFirst).mapToDouble(t -> parts[t]).sum();
    Map<List<Integer>, Double> bySurface = new LinkedHashMap<>();
    int half = 0;
    double sum = 0;
    for (int t : worstFirst) {
      half += sum < whole / 2 ? 1 : 0;
      sum += parts[t];
      int behind = skeleton.behind(t);
      int front = skeleton.front(t);
      bySurface.merge(
          List.of(Math.max(behind, front), Math.min(behind, front)), parts[t] / whole, Double::sum);
    }
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("worst", Packed.list(skeleton.mesh().triangle(worstFirst[0]).centroid()));
    data.put("trianglesOfHalf", half);
    data.put(
        "surfaces",
        bySurface.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .limit(MOST_SURFACES)
            .map(surface -> List.of(surface.getKey(), surface.getValue()))
            .toList());
    return data;
  }
}
