package org.juncta.post.power;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import org.juncta.api.post.Reporter;
import org.juncta.api.post.Step;
import org.juncta.api.strategy.Gauge;

/** Reports costly figures of each run, some of which count in its estimated error. */
abstract class FigureGauge implements Reporter, Gauge {
  private final Class<?> sourceKind;
  private final String lastKey;
  private final Set<String> gauged;

  /**
   * Only runs with an incident field of {@code sourceKind} have the figures, and one with {@code
   * lastKey} has them all.
   */
  FigureGauge(Class<?> sourceKind, String lastKey, Set<String> gauged) {
    this.sourceKind = sourceKind;
    this.lastKey = lastKey;
    this.gauged = gauged;
  }

  abstract void measure(Step step, int source, ObjDoubleConsumer<String> figures);

  @Override
  public void record(Step step) {
    for (int source = 0; source < step.solutions().size(); source++) {
      int run = source;
      if (sourceKind.isInstance(step.solutions().get(run).incident())) {
        step.derive(
            run, lastKey, () -> measure(step, run, (key, value) -> step.report(run, key, value)));
      }
    }
  }

  @Override
  public Map<String, double[]> quantities(Step step, int source) {
    Map<String, double[]> figures = new LinkedHashMap<>();
    if (sourceKind.isInstance(step.solutions().get(source).incident())) {
      measure(step, source, (key, value) -> figures.put(key, new double[] {value}));
    }
    figures.keySet().retainAll(gauged);
    return figures;
  }
}
