package org.juncta.shell;

import java.util.List;
import org.juncta.api.Provider;
import org.juncta.api.Settings;
import org.juncta.api.formulation.Configurable;
import org.juncta.api.formulation.Formulation;
import org.juncta.api.formulation.Regulariser;
import org.juncta.api.formulation.Solver;
import org.juncta.api.study.Case;
import org.juncta.settings.Spelling;

/**
 * A section of a case that names a provider.
 *
 * @param common the keys beside {@code kind} that it has whatever its provider
 */
record ProviderSection(String section, Class<? extends Provider> type, List<String> common) {
  static final ProviderSection FORMULATION =
      new ProviderSection("formulation", Formulation.class, List.of());
  static final ProviderSection REGULARISER =
      new ProviderSection("regulariser", Regulariser.class, List.of("range", "duals", "identity"));
  static final ProviderSection SOLVER =
      new ProviderSection(
          "solver", Solver.class, List.of("tolerance", "max-iterations", "checkpoint-seconds"));

  private static final String KIND = "kind";

  /** The case with the provider that {@code yaml} names, and without another's own keys. */
  Case apply(Case input, String yaml, ServiceLookup services) {
    Settings old = input.settings().get(section);
    Case replaced = input.with(section, yaml);
    Settings name = replaced.settings().get(section);
    if (name.isMap() || old.isList()) {
      return replaced;
    }
    Case chosen = input.with(section + "." + KIND, yaml);
    for (String key : old.isMap() ? old.keys() : List.<String>of()) {
      boolean isCommon = Spelling.same(key, KIND) || Spelling.find(key, common).isPresent();
      if (!isCommon && !belongsTo(name, key, old.get(KIND), services)) {
        chosen = chosen.with(section + ".\"" + key + '"', "~");
      }
    }
    boolean nameAlone = common.isEmpty() && !hasOwnKeys(chosen.settings().get(section));
    return nameAlone ? replaced : chosen;
  }

  private static boolean hasOwnKeys(Settings section) {
    return section.isMap() && section.keys().stream().anyMatch(key -> !Spelling.same(key, KIND));
  }

  private boolean belongsTo(Settings name, String key, Settings oldName, ServiceLookup services) {
    if (oldName.isPresent() || !name.isPresent()) {
      return Spelling.same(oldName.toString(), name.toString());
    }
    // The key was for the default provider, whose name only the study knows.
    return services.all(type).stream()
        .anyMatch(
            provider ->
                Spelling.same(provider.name(), name.toString())
                    && provider instanceof Configurable<?> configurable
                    && Spelling.find(key, configurable.keys()).isPresent());
  }
}
