package org.juncta.study.accuracy;

import java.util.List;
import org.juncta.api.post.Solution;
import org.juncta.api.strategy.Gauge;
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
    double distance(GaugeReading other) {
      return Gauge.distance(values, other.values);
    }
  }
}
