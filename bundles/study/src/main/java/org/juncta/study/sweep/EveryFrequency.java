package org.juncta.study.sweep;

import org.juncta.api.Settings;
import org.juncta.api.strategy.Strategy;
import org.juncta.api.strategy.Sweep;

/** Solves each listed frequency. It is no component, so that a study is never without it. */
public final class EveryFrequency implements Strategy {
  @Override
  public String name() {
    return "every-frequency";
  }

  @Override
  public boolean isAskedFor(Settings root) {
    return true;
  }

  @Override
  public void run(Settings root, Sweep sweep) {
    sweep.solve(sweep.scenes(), sweep::record);
  }
}
