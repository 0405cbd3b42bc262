package org.juncta.study.accuracy;

import java.util.List;
import org.juncta.api.post.Solution;
import org.juncta.geometry.Vector3;

/**
 * One source's solution on one discretisation, with the results that its error is judged by.
 *
 * @param ofShape the part of that error which only a new mesh lessens
 * @param ofLoss the part that comes from a weak loss, and which nothing lessens
 */
record Trial(Solution solution, List<GaugeReading> quantities, double ofShape, double ofLoss) {
  /** One result of a gauge, and the points that it depends on most. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record GaugeReading(String name, double[] values, List<Vector3> focus) {
    /** Relative to this one; 0 where neither has a finite value. */
    double distance(GaugeReading other) {
      double difference = 0;
      double size = 0;
      for (int i = 0; i < values.length; i++) {
        if (Double.isFinite(values[i]) || Double.isFinite(other.values[i])) {
          difference = Math.hypot(difference, values[i] - other.values[i]);
          size = Math.hypot(size, values[i]);
        }
      }
      return difference == 0 ? 0 : difference < size ? difference / size : 1;
    }
  }
}
