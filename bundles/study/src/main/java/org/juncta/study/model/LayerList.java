package org.juncta.study.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.juncta.algebra.Complex;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.background.Layer;
import org.juncta.api.physics.Medium;
import org.juncta.settings.Spelling;
import org.juncta.settings.Units;

/** The {@code layers} of a background, at all frequencies of a case. */
final class LayerList {
  static final String KEY = "layers";
  static final int MOST = 200;

  /**
   * A smaller loss tangent, as of a measured glass, changes no field but would leave no far one.
   */
  private static final double LEAST_LOSS = 1e-6;

  static final Schema PLACE =
      Schema.MAP
          .with("name", Schema.TEXT)
          .with("top", Schema.QUANTITY.about("Its upper z. The last layer has none."))
          .with(
              Impedances.PERFECT, Schema.FLAG.about("Makes the first or the last layer a ground."));

  /** {@code media} has one for each frequency, or none for a ground. */
  private record LayerEntry(String name, double top, List<Medium> media) {}

  private final List<LayerEntry> entries = new ArrayList<>();

  LayerList(Settings given, MaterialReader reader) {
    List<Settings> items = given.items();
    if (!given.isList() || items.size() < 2 || items.size() > MOST) {
      throw given.error(
          "expected a list of 2 to %d layers from -z to +z, as in [{epsilon: 1, top: 0}, {index: 1.5}]"
              .formatted(MOST));
    }
    Set<String> names = new HashSet<>();
    for (Settings item : items) {
      boolean isLast = entries.size() == items.size() - 1;
      if (!item.isMap() && !isLast) {
        throw item.error(
            "expected a material and a top, as in {index: 1.5, top: 0} or {pec: true, top: 0}");
      }
      if (item.isMap() && item.get("thickness").isPresent()) {
        throw item.get("thickness").error("a layer has the z of its 'top' in place of a thickness");
      }
      boolean isNamed = item.isMap() && item.get("name").isPresent();
      String name = isNamed ? item.get("name").text() : "layer-" + (entries.size() + 1);
      if (!names.add(name)) {
        throw item.error("the name " + Spelling.quoted(name) + " is given twice");
      }
      List<Medium> media =
          isGround(item)
              ? List.of()
              : reader.media(item, PLACE.keys()).stream().map(LayerList::cleared).toList();
      if (media.isEmpty() && !isLast && !entries.isEmpty()) {
        throw item.error("only the first and the last layer can be pec, since nothing passes it");
      }
      entries.add(new LayerEntry(name, top(item, isLast), media));
    }
    if (entries.stream().allMatch(entry -> entry.media.isEmpty())) {
      throw given.error("needs a layer that is no ground");
    }
  }

  private static Medium cleared(Medium medium) {
    boolean isClear =
        Stream.of(medium.epsilon(), medium.mu())
            .allMatch(own -> own.im() <= 0 && -own.im() < LEAST_LOSS * own.re());
    return isClear ? withoutLoss(medium) : medium;
  }

  private static Medium withoutLoss(Medium medium) {
    return new Medium(Complex.real(medium.epsilon().re()), Complex.real(medium.mu().re()));
  }

  private static boolean isGround(Settings item) {
    if (!item.isMap()) {
      return !item.isList() && Spelling.same(item.text(), Impedances.PERFECT);
    }
    boolean isGround =
        item.get(Impedances.PERFECT).isPresent() && item.get(Impedances.PERFECT).flag();
    if (isGround) {
      PLACE.checkKeys(item);
    }
    return isGround;
  }

  private double top(Settings item, boolean isLast) {
    if (isLast) {
      if (item.isMap() && item.get("top").isPresent()) {
        throw item.get("top")
            .error("the last layer goes on without end; leave this out, or add the layer above it");
      }
      return Double.POSITIVE_INFINITY;
    }
    Settings top = item.get("top");
    if (!top.isPresent()) {
      throw top.error(
          "missing; layers go from -z to +z, and each but the last needs the z of its top");
    }
    if (!entries.isEmpty() && top.length() <= entries.get(entries.size() - 1).top) {
      throw top.error(
          "must lie above the top of the layer before, at "
              + Units.LENGTH.format(entries.get(entries.size() - 1).top, 6)
              + ". Layers go from -z to +z, and a top is a z and not a thickness");
    }
    return top.length();
  }

  List<Layer> at(int frequency) {
    return entries.stream()
        .map(
            entry ->
                new Layer(
                    entry.name,
                    entry.media.isEmpty()
                        ? Optional.empty()
                        : Optional.of(entry.media.get(frequency)),
                    entry.top))
        .toList();
  }

  /**
   * For each frequency, the densest layer that is no metal, without its loss. The mesh must follow
   * it.
   */
  List<Medium> scales(int frequencies) {
    return IntStream.range(0, frequencies)
        .mapToObj(
            i ->
                at(i).stream()
                    .flatMap(layer -> layer.medium().stream())
                    .filter(
                        own ->
                            !Resolution.isOpaque(own.index())
                                && own.epsilon().re() > 0
                                && own.mu().re() > 0)
                    .map(LayerList::withoutLoss)
                    .max(Comparator.comparingDouble(own -> own.index().re()))
                    .orElse(Medium.VACUUM))
        .toList();
  }
}
