package org.juncta.api.post;

import java.util.List;
import org.juncta.api.physics.IncidentField;
import org.juncta.api.physics.Scene;

/**
 * What a study is about to bring to its outputs.
 *
 * @param scenes one for each frequency
 * @param fields one for each source, at the first frequency
 */
public record Workload(List<Scene> scenes, List<IncidentField> fields) {
  public Workload {
    scenes = List.copyOf(scenes);
    fields = List.copyOf(fields);
  }

  /** Each source at each frequency is one. */
  public long runs() {
    return (long) scenes.size() * fields.size();
  }
}
