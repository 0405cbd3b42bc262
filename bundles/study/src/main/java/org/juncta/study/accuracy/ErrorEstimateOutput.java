package org.juncta.study.accuracy;

import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.feature.AnyLattice;
import org.juncta.api.post.Output;
import org.juncta.api.post.Reporter;
import org.osgi.service.component.annotations.Component;

/**
 * Asks for each run's estimated error. The study finds that before it records, so this has nothing
 * to do.
 */
@Component(service = Output.class)
public final class ErrorEstimateOutput implements Output, AnyLattice {
  public static final String NAME = "error-estimate";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Schema schema() {
    return Schema.MAP;
  }

  @Override
  public Recorder open(Settings settings) {
    schema().checkKeys(settings);
    return (Reporter) step -> {};
  }
}
