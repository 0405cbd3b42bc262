package com.example.old;

import org.juncta.api.Settings;
import org.juncta.api.post.Output;
import org.juncta.api.post.ResultFolder;
import org.juncta.api.post.Step;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Forwards to one of Juncta's outputs that solve. */
@Component
public final class OldWrapper implements Output {
  @Reference(target = "(component.name=org.juncta.post.MuellerOutput)")
  private Output mueller;

  @Override
  public String name() {
    return "old-wrapper";
  }

  @Override
  public Recorder open(Settings settings) {
    Recorder inner = mueller.open(settings);
    return new Recorder() {
      @Override
      public void record(Step step) {
        inner.record(step);
      }

      @Override
      public void write(ResultFolder folder) {
        inner.write(folder);
      }
    };
  }
}
