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
  private final String wholeKey;
  private final Set<String> gauged;

  /** A part among layers that is below this share of its whole is judged against that share. */
  private static final double LEAST_SHARE = 0.05;

  /**
   * Only runs with an incident field of {@code sourceKind} have the figures, and one with {@code
   * lastKey} has them all. {@code wholeKey} is the figure that the parts among layers add up to.
   */
  FigureGauge(Class<?> sourceKind, String lastKey, String wholeKey, Set<String> gauged) {
    this.wholeKey = wholeKey;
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
    double whole = figures.getOrDefault(wholeKey, new double[1])[0];
    Map<String, double[]> kept = new LinkedHashMap<>();
    figures.forEach(
        (key, value) -> {
          if (gauged.contains(key)) {
            kept.put(key, value);
          } else if (key.matches("guided_.*|.*_(up|down)_.*")) {
            kept.put(key, new double[] {value[0], LEAST_SHARE * whole});
          }
        });
    return kept;
  }
}
