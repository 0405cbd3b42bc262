package org.juncta.api.post;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.juncta.api.feed.Feed;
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

  /** The gaps of all sources, loads and ports, by names for the user. */
  public Map<String, Feed> gaps() {
    Map<String, Feed> gaps = new LinkedHashMap<>();
    for (int source = 0; source < fields.size() - scenes.get(0).ports().size(); source++) {
      List<Feed> feeds = fields.get(source).feeds();
      for (int i = 0; i < feeds.size(); i++) {
        gaps.put("source " + source + (feeds.size() > 1 ? ", gap " + i : ""), feeds.get(i));
      }
    }
    scenes.get(0).loads().forEach(load -> gaps.put(load.name(), load.gap()));
    return gaps;
  }
}
