package org.juncta.study.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.juncta.algebra.Complex;
import org.juncta.api.Schema;
import org.juncta.api.Settings;
import org.juncta.api.feed.Feed;
import org.juncta.api.feed.Load;
import org.juncta.api.mesh.Skeleton;
import org.juncta.api.physics.Scene;
import org.juncta.api.source.Source;
import org.juncta.geometry.TriangleMesh;
import org.juncta.settings.Document;
import org.juncta.settings.Spelling;
import org.juncta.study.services.ServiceKind;
import org.juncta.study.services.Services;

/** The {@code sources}, {@code ports} and {@code loads} of a case. */
public final class Sources {
  /** What the case format defines for a case that names none. */
  static final String DEFAULT = "plane-wave: {}";

  static final String GAP = "voltage-gap";
  static final int MOST_PORTS = 256;
  static final int MOST_LOADS = 10_000;

  private record Termination(
      String name,
      Settings place,
      Source.Excitation gap,
      DoubleFunction<Complex> impedance,
      boolean isPort) {}

  private final List<Source.Excitation> excitations = new ArrayList<>();
  private final List<Termination> elements = new ArrayList<>();

  /** Each by the path of its settings in the case. */
  private final Map<String, Source.Excitation> byPath = new LinkedHashMap<>();

  private int ports;

  private Sources() {}

  public static Sources read(Settings root, Services services) {
    Sources all = new Sources();
    if (root.get("sources").isPresent() || root.get("ports").items().isEmpty()) {
      all.readSources(root.get("sources"), services);
    }
    all.readElements(root, "loads", "gap", services);
    all.readElements(root, "ports", GAP, services);
    return all;
  }

  private void readSources(Settings given, Services services) {
    for (Settings item : given.items()) {
      if (item.isMap() && item.keys().size() > 1) {
        throw item.error(
            "each entry names one source, with its settings indented under the name, but this has "
                + Spelling.list(item.keys()));
      }
    }
    Settings entries =
        given.isPresent()
            ? given
            : Document.parse(DEFAULT, "the default source of a case without 'sources'", Path.of(""))
                .settings();
    for (Named entry : Named.entries(entries)) {
      List<Source.Excitation> each =
          services
              .named(ServiceKind.SOURCE, entry.name(), entry.place())
              .readEach(entry.settings());
      byPath.put("sources[" + byPath.size() + "]." + entry.name(), each.get(0));
      excitations.addAll(each);
    }
    if (excitations.isEmpty()) {
      throw given.error("names no source; leave the key out for the default one");
    }
  }

  private void readElements(Settings root, String key, String gapKey, Services services) {
    Settings given = root.get(key);
    boolean isPort = gapKey.equals(GAP);
    int most = isPort ? MOST_PORTS : MOST_LOADS;
    if (given.items().size() > most) {
      throw given.error("a case may have " + most);
    }
    int number = 0;
    for (Settings item : given.items()) {
      (isPort ? Lumped.PORT : Lumped.LOAD).with(gapKey, Schema.ANY).checkKeys(item);
      Settings place = item.get(gapKey);
      if (!place.isPresent()) {
        throw place.error("missing; give a position and a direction");
      }
      if (place.get("voltage").isPresent()) {
        throw place
            .get("voltage")
            .error(isPort ? "each port is driven in turn, by 1 V" : "a load has none");
      }
      Source.Excitation gap = services.named(ServiceKind.SOURCE, GAP, place).read(place);
      byPath.put(key + (given.isList() ? "[" + number + "]." : ".") + gapKey, gap);
      String byNumber = (isPort ? "port-" : "load-") + ++number;
      String name = item.get("name").isPresent() ? item.get("name").text() : byNumber;
      if (elements.stream().anyMatch(other -> other.name.equals(name))) {
        throw item.error("the name " + Spelling.quoted(name) + " is given twice");
      }
      elements.add(
          new Termination(
              name, place, gap, isPort ? Lumped.ofPort(item) : Lumped.ofLoad(item), isPort));
      if (isPort) {
        ports++;
        excitations.add(gap);
      }
    }
  }

  /** One for each run: the sources, and then the ports. */
  public List<Source.Excitation> excitations() {
    return List.copyOf(excitations);
  }

  Map<String, Source.Excitation> byPath() {
    return byPath;
  }

  /** Gives a scene its ports and loads. It looks for their gaps once on each skeleton. */
  public UnaryOperator<Scene> loading() {
    IdentityHashMap<Skeleton, List<Feed>> known = new IdentityHashMap<>();
    return scene -> {
      List<Feed> gaps;
      synchronized (known) {
        gaps = known.computeIfAbsent(scene.skeleton(), any -> gapsIn(scene));
      }
      double omega = 2 * Math.PI * scene.frequency();
      return scene.withLoads(
          IntStream.range(0, gaps.size()).mapToObj(i -> load(i, gaps, omega)).toList());
    };
  }

  private Load load(int number, List<Feed> gaps, double omega) {
    Termination element = elements.get(number);
    return new Load(element.name, gaps.get(number), element.impedance.apply(omega), element.isPort);
  }

  private List<Feed> gapsIn(Scene scene) {
    List<Feed> gaps =
        elements.stream().map(element -> element.gap.in(scene).feeds().get(0)).toList();
    TriangleMesh mesh = scene.skeleton().mesh();
    List<Feed> driven =
        ports == 0
            ? List.of()
            : excitations.stream()
                .limit(excitations.size() - (long) ports)
                .flatMap(source -> source.in(scene).feeds().stream())
                .toList();
    for (int i = gaps.size() - ports; i < gaps.size(); i++) {
      Feed port = gaps.get(i);
      for (int k = gaps.size() - ports; k < i; k++) {
        if (coincide(port, gaps.get(k), mesh)) {
          throw elements
              .get(i)
              .place
              .error(
                  "lands on the same edges as the port " + Spelling.quoted(elements.get(k).name));
        }
      }
      if (driven.stream()
          .anyMatch(
              feed -> coincide(port, feed, mesh) && !Arrays.equals(port.place(), feed.place()))) {
        throw elements
            .get(i)
            .place
            .error(
                "a source lies in this port's gap, and so needs its width and its direction; to reverse it, give it voltage: -1");
      }
    }
    return gaps;
  }

  /** A wide gap's vertices include those of its cut. */
  private static boolean coincide(Feed one, Feed other, TriangleMesh mesh) {
    BitSet own = one.vertices(mesh);
    BitSet both = other.vertices(mesh);
    int fewer = Math.min(own.cardinality(), both.cardinality());
    both.and(own);
    return both.cardinality() == fewer;
  }
}
