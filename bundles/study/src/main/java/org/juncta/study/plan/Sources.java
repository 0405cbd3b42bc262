package org.juncta.study.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.juncta.api.Settings;
import org.juncta.api.feed.Feed;
import org.juncta.api.physics.Scene;
import org.juncta.api.source.Source;
import org.juncta.settings.Document;
import org.juncta.settings.Spelling;
import org.juncta.study.services.ServiceKind;
import org.juncta.study.services.Services;

/** Reads the {@code sources} of a case. */
public final class Sources {
  /** What the case format defines for a case that names none. */
  static final String DEFAULT = "plane-wave: {}";

  private Sources() {}

  public static List<Source.Excitation> read(Settings given, Services services) {
    for (Settings item : given.items()) {
      if (item.isMap() && item.keys().size() > 1) {
        throw item.error(
            "each entry names one source, with its settings indented under the name, but this has "
                + Spelling.list(item.keys()));
      }
    }
    List<Source.Excitation> sources = new ArrayList<>();
    Settings entries =
        given.isPresent() ? given : Document.parse(DEFAULT, "sources", Path.of("")).settings();
    for (Named entry : Named.entries(entries)) {
      sources.add(
          services.named(ServiceKind.SOURCE, entry.name(), entry.place()).read(entry.settings()));
    }
    if (sources.isEmpty()) {
      throw given.error("names no source; leave the key out for the default one");
    }
    return sources;
  }

  public static List<Feed> feeds(List<Source.Excitation> sources, Scene scene) {
    return sources.stream().flatMap(source -> source.in(scene).feeds().stream()).toList();
  }
}
