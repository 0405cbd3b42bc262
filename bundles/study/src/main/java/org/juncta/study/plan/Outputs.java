package org.juncta.study.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.juncta.api.Settings;
import org.juncta.api.physics.Scene;
import org.juncta.api.post.Output;
import org.juncta.study.services.Kind;
import org.juncta.study.services.Services;

/** Reads the {@code outputs} of a case. */
public final class Outputs {
  /** What stands in place of settings to turn an output off, or on with its defaults. */
  private static final Set<String> SWITCHES = Set.of("true", "false", "yes", "no", "on", "off");

  private Outputs() {}

  /** A recorder for each default output and each named one, in the order of their names. */
  public static List<Output.Recorder> open(Settings given, Services services) {
    Map<String, Output.Recorder> recorders = new TreeMap<>();
    Set<String> named = new HashSet<>();
    for (Named entry : Named.entries(given)) {
      Output output = services.named(Kind.OUTPUT, entry.name(), entry.place());
      if (!named.add(output.name())) {
        throw entry.place().error("the output '" + output.name() + "' is given twice");
      }
      open(output, entry).ifPresent(recorder -> recorders.put(output.name(), recorder));
    }
    for (Output output : services.all(Kind.OUTPUT)) {
      if (output.isDefault() && !named.contains(output.name())) {
        services.use(Kind.OUTPUT, output);
        recorders.put(output.name(), output.open(Named.absent(output.name())));
      }
    }
    return List.copyOf(recorders.values());
  }

  /** The same without the default outputs. */
  public static List<Output.Recorder> openNamed(Settings given, Services services) {
    return Named.entries(given).stream()
        .flatMap(
            entry -> open(services.named(Kind.OUTPUT, entry.name(), entry.place()), entry).stream())
        .toList();
  }

  /** Empty if the entry turns the output off. */
  private static Optional<Output.Recorder> open(Output output, Named entry) {
    Settings settings = entry.settings();
    if (!SWITCHES.contains(settings.toString().toLowerCase(Locale.ROOT))) {
      return Optional.of(output.open(settings));
    }
    return settings.flag()
        ? Optional.of(output.open(Named.absent(entry.name())))
        : Optional.empty();
  }

  public static void check(List<Output.Recorder> recorders, List<Scene> scenes) {
    recorders.forEach(recorder -> scenes.forEach(recorder::check));
  }
}
