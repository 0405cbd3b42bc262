package org.juncta.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.juncta.api.BadInputException;
import org.juncta.api.Settings;
import org.juncta.api.background.Layer;
import org.juncta.api.physics.Medium;
import org.juncta.settings.Document;
import org.juncta.settings.Spelling;
import org.juncta.settings.Units;

/** What the page takes from a case's keys, since no result carries it. */
final class CaseKeys {
  private CaseKeys() {}

  /** The symbol and the metres of the case's unit of length; empty if it names none that exists. */
  static List<Object> unit(Settings root) {
    try {
      double metres = root.lengthUnit();
      return root.get("unit").isPresent()
          ? List.of(Units.LENGTH.symbol(metres), metres)
          : List.of();
    } catch (BadInputException refused) {
      return List.of();
    }
  }

  /** The names of the entries under {@code sources}, such as gaussian-beam. */
  static List<String> sourceKinds(Settings root) {
    return root.get("sources").items().stream()
        .flatMap(entry -> entry.isMap() ? entry.keys().stream() : Stream.of(entry.toString()))
        .toList();
  }

  /**
   * Where the layers lie, with vacuum for each material, since a check may have no frequency. There
   * are none if the list is unreadable.
   */
  static List<Layer> layers(Settings root) {
    List<Layer> layers = new ArrayList<>();
    try {
      List<Settings> items = at(root, "background", "layers").items();
      for (Settings item : items) {
        Settings name = at(item, "name");
        Settings pec = at(item, "pec");
        boolean isGround =
            item.isMap() ? pec.isPresent() && pec.flag() : Spelling.same(item.text(), "pec");
        layers.add(
            new Layer(
                name.isPresent() ? name.text() : "layer-" + (layers.size() + 1),
                isGround ? Optional.empty() : Optional.of(Medium.VACUUM),
                layers.size() == items.size() - 1
                    ? Double.POSITIVE_INFINITY
                    : item.get("top").length()));
      }
    } catch (BadInputException refused) {
      return List.of();
    }
    return layers.size() > 1 ? layers : List.of();
  }

  /** Absent where a value on the way is no map, as in {@code antenna: false}. */
  private static Settings at(Settings from, String... keys) {
    Settings value = from;
    for (String key : keys) {
      value = (value.isMap() ? value : Document.settingsOf("{}")).get(key);
    }
    return value;
  }
}
