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

  /** The points whose surroundings matter more than the rest of the surface. */
  default List<Vector3> focus() {
    return List.of();
  }
}
