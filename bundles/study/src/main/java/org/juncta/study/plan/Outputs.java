package org.juncta.study.plan;

import java.nio.file.Path;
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
import org.juncta.settings.Spelling;
import org.juncta.study.services.ServiceKind;
import org.juncta.study.services.Services;

/** Reads the {@code outputs} of a case. */
public final class Outputs {
  /** What stands in place of settings to turn an output off, or on with its defaults. */
  private static final Set<String> SWITCHES = Set.of("true", "false", "yes", "no", "on", "off");

  private Outputs() {}

  /** A recorder for each default output and each named one, in the order of their names. */
  public static Map<String, Output.Recorder> open(
      Settings given, boolean hasLattice, Services services) {
    Map<String, Output.Recorder> recorders = new TreeMap<>();
    Set<String> named = new HashSet<>();
    for (Named entry : Named.entries(given)) {
      Output output = services.named(ServiceKind.OUTPUT, entry.name(), entry.place());
      if (!named.add(output.name())) {
        throw entry.place().error("the output '" + output.name() + "' is given twice");
      }
      open(output, entry)
          .ifPresentOrElse(
              recorder -> recorders.put(output.name(), recorder), () -> services.release(output));
    }
    for (Output output : services.all(ServiceKind.OUTPUT)) {
      boolean isDefault = hasLattice ? output.isDefaultOnLattice() : output.isDefault();
      if (isDefault && !named.contains(output.name())) {
        services.use(ServiceKind.OUTPUT, output);
        recorders.put(output.name(), output.open(Named.absent(output.name())));
      }
    }
    return recorders;
  }

  /** Whether a case names an output, other than to turn it off. */
  public static boolean isOn(Settings given, String name) {
    return Named.entries(given).stream()
        .anyMatch(
            entry ->
                Spelling.same(entry.name(), name)
                    && (!isSwitch(entry.settings()) || entry.settings().flag()));
  }

  private static boolean isSwitch(Settings settings) {
    return SWITCHES.contains(settings.toString().toLowerCase(Locale.ROOT));
  }

  /** Empty if the entry turns the output off. */
  public static Optional<Output.Recorder> open(Output output, Named entry) {
    Settings settings = entry.settings();
    if (!isSwitch(settings)) {
      return Optional.of(output.open(settings));
    }
    return settings.flag()
        ? Optional.of(output.open(Named.absent(entry.name())))
        : Optional.empty();
  }

  public static void check(Map<String, Output.Recorder> recorders, List<Scene> scenes) {
    recorders.values().forEach(recorder -> scenes.forEach(recorder::check));
  }

  /** Offers each recorder a folder of its own under {@code scratch}. */
  public static void spillTo(Map<String, Output.Recorder> recorders, Path scratch) {
    int number = 0;
    for (Output.Recorder recorder : recorders.values()) {
      recorder.spillTo(scratch.resolve("output-" + number++));
    }
  }
}
