package org.juncta.paper;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.juncta.api.Monitor;
import org.juncta.api.command.Terminal;
import org.juncta.api.study.Case;
import org.juncta.api.study.Result;
import org.juncta.settings.Relay;

/** Makes and solves the experiments' cases. */
final class CaseRunner {
  private final PaperServices services;
  private final Folder folder;
  private final boolean quick;
  private final Terminal terminal;
  private final Map<String, String> warnings = new LinkedHashMap<>();
  private boolean converged = true;

  CaseRunner(PaperServices services, Folder folder, boolean quick, Terminal terminal) {
    this.services = services;
    this.folder = folder;
    this.quick = quick;
    this.terminal = terminal;
  }

  PaperServices services() {
    return services;
  }

  Folder folder() {
    return folder;
  }

  Monitor monitor() {
    return terminal.monitor();
  }

  /** The paper's value, or the one for {@code --quick}. */
  <T> T choose(T full, T coarse) {
    return quick ? coarse : full;
  }

  /** The paper's usual case. */
  Case twoCubes(double size) {
    return model("two-cubes.geo", size)
        .with("materials", "{big: {epsilon: 2}, small: {epsilon: 4}}");
  }

  /** A case without materials or outputs, which will not share the last one's operators. */
  Case model(String script, double size) {
    forgetOperators();
    folder.write(script, textOf(script));
    String yaml =
        """
        geometry: %s
        unit: m
        mesh: {parameters: {h: %s}, curved: false}
        wavenumber: 6
        solver: {kind: gmres, tolerance: 2e-5, max-iterations: 2500}
        outputs: {rcs: false, cross-sections: false, currents: false, report: false, solution: false}
        """;
    return services.study().parse(yaml.formatted(script, size), folder.path());
  }

  /** The models are written beside the results, where the user may have one of the same name. */
  void requireRoomForModels() {
    for (String script : List.of("two-cubes.geo", "split-sphere.geo")) {
      folder.requireSameOrAbsent(script, textOf(script));
    }
  }

  private static byte[] textOf(String script) {
    try (InputStream text = Objects.requireNonNull(CaseRunner.class.getResourceAsStream(script))) {
      return text.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void forgetOperators() {
    services.assembler().clearCache();
  }

  /** A solve that the experiment needs to converge. */
  Result solve(String label, Case input) {
    Result result = attempt(label, input);
    if (!result.converged()) {
      converged = false;
      monitor().warn(label + " did not converge");
    }
    return result;
  }

  /** A solve whose failure to converge is a finding. */
  Result attempt(String label, Case input) {
    Result result = probe(label, input);
    for (String warning : result.summary().warnings()) {
      if (warnings.putIfAbsent(warning, label + ": " + warning) == null) {
        folder.write("warnings.txt", String.join("\n", warnings.values()) + "\n");
      }
    }
    return result;
  }

  /** A run for the sake of its matrix, whose solution and warnings do not matter. */
  Result probe(String label, Case input) {
    // Progress alone is shown: coarse meshes and failing solves are what the experiments are about.
    Monitor quiet = new Relay(monitor(), warning -> {}, note -> {}, (key, value) -> {});
    Result result = services.study().solve(input, quiet);
    String took = String.format(Locale.ROOT, "%.1f s", result.summary().totalSeconds());
    terminal.err().println(label + ": " + result.summary().unknowns() + " unknowns, " + took);
    return result;
  }

  boolean converged() {
    return converged;
  }
}
