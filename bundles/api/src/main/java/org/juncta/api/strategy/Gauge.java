package org.juncta.api.strategy;

import java.util.List;
import java.util.Map;
import org.juncta.api.post.Output;
import org.juncta.api.post.Step;
import org.juncta.geometry.Vector3;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A recorder whose results count in a run's estimated error, and so in a case's {@code accuracy}.
 */
@ConsumerType
public interface Gauge extends Output.Recorder {
  /**
   * One source's results by name, each with its error measured against its own 2-norm. A result
   * that may vanish gets a further entry, of the size below which it does not matter. The step may
   * be of any discretisation, and nothing is to be recorded.
   */
  Map<String, double[]> quantities(Step step, int source);

  /** Between two values of one result, relative to the first and at most 1. */
  static double distance(double[] own, double[] other) {
    double difference = 0;
    double size = 0;
    for (int i = 0; i < own.length; i++) {
      if (Double.isFinite(own[i]) || Double.isFinite(other[i])) {
        difference = Math.hypot(difference, own[i] - other[i]);
        size = Math.hypot(size, own[i]);
      }
    }
    return difference == 0 ? 0 : difference < size ? difference / size : 1;
  }

  /** The points whose surroundings matter more than the rest of the surface. */
  default List<Vector3> focus() {
    return List.of();
  }
}
