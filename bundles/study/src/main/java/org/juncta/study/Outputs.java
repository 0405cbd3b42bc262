package org.juncta.study;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.juncta.api.Settings;
import org.juncta.api.post.Output;

/** Reads the {@code outputs} of a case. */
final class Outputs {
  private Outputs() {}

  /** A recorder for each default output and each named one, in the order of their names. */
  static List<Output.Recorder> open(Settings given, Services services) {
    Map<String, Output.Recorder> recorders = new TreeMap<>();
    for (Named entry : Named.entries(given)) {
      Output output = services.named(Kind.OUTPUT, entry.name(), entry.place());
      if (recorders.put(output.name(), output.open(entry.settings())) != null) {
        throw entry.place().error("the output '" + output.name() + "' is given twice");
      }
    }
    for (Output output : services.all(Kind.OUTPUT)) {
      if (output.isDefault() && !recorders.containsKey(output.name())) {
        services.use(Kind.OUTPUT, output);
        recorders.put(output.name(), output.open(Named.absent(output.name())));
      }
    }
    return List.copyOf(recorders.values());
  }
}
