package org.juncta.study.plan;

import java.util.ArrayList;
import java.util.List;
import org.juncta.api.Settings;
import org.juncta.settings.Document;

/**
 * An entry that picks a provider, such as a source or an output.
 *
 * @param place where errors about the name point
 * @param settings what follows the name; may be absent
 */
public record Named(String name, Settings place, Settings settings) {
  /** From a name, a map of names to settings, or a list of either. */
  public static List<Named> entries(Settings given) {
    List<Named> entries = new ArrayList<>();
    for (Settings item : given.items()) {
      if (item.isMap()) {
        for (String name : item.keys()) {
          entries.add(new Named(name, item.get(name), item.get(name)));
        }
      } else {
        entries.add(new Named(item.text(), item, absent(item.text())));
      }
    }
    return entries;
  }

  static Settings absent(String key) {
    return Document.settingsOf("").get(key);
  }
}
