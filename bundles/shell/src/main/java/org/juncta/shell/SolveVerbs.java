package org.juncta.shell;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.NotConvergedException;
import org.juncta.api.assembly.Assembler;
import org.juncta.api.study.Case;
import org.juncta.api.study.Result;
import org.juncta.api.study.Study;
import org.juncta.api.study.Summary;
import org.juncta.settings.YamlWriter;

/** The commands that work on a case. */
record SolveVerbs(ServiceLookup services) {
  List<Verb> all() {
    return List.of(
        step("mesh", "Gives the case's mesh", Study::skeleton),
        step("check", "Checks the case, and describes its model and cost", Study::check),
        step("assemble", "Assembles the operators, which later solves reuse", Study::assemble),
        new Verb("solve [CASE]", "Solves the case, and makes the result current", this::solve),
        new Verb(
            "compare [CASE] [FORMULATION...]",
            "Solves with these formulations, or with all, and tabulates them",
            this::compare),
        new Verb("assemblies", "Gives the number of operators assembled so far", this::assemblies));
  }

  @FunctionalInterface
  private interface StudyStep {
    Object run(Study study, Case input, Monitor monitor);
  }

  private Verb step(String name, String description, StudyStep step) {
    return new Verb(
        name + " [CASE]",
        description,
        call -> {
          Case input = call.last(call.input());
          return step.run(services.study(), input, call.monitor());
        });
  }

  private Result solve(Call call) {
    Case input = call.last(call.input());
    Result result = call.keep(services.study().solve(input, call.monitor()));
    if (!result.converged()) {
      throw new NotConvergedException(
          "the solve did not converge; bem:result gives what it reached");
    }
    return result;
  }

  /** A formulation that refuses the case gets a row with its reason, unless all of them do. */
  private ResultTable compare(Call call) throws IOException {
    Study study = services.study();
    Case input = call.input();
    List<String> offered = study.providers().getOrDefault("formulation", List.of());
    List<String> names =
        call.hasMore() ? call.rest().stream().map(Object::toString).toList() : offered;
    ResultTable table = new ResultTable();
    ResultTable first = null;
    Map<String, BadInputException> refusals = new LinkedHashMap<>();
    for (String name : names) {
      Result result;
      try {
        Case chosen = ProviderSection.FORMULATION.apply(input, YamlWriter.quoted(name), services);
        result = study.solve(chosen, call.monitor());
      } catch (BadInputException e) {
        if (!offered.contains(name)) {
          throw e;
        }
        refusals.put(name, e);
        continue;
      }
      ResultTable rcs = new OutputRunner(study, result, Monitor.SILENT).table("rcs", "{}");
      first = first == null ? rcs : first;
      Summary summary = result.summary();
      table.row(
          "formulation", summary.formulation(),
          "unknowns", summary.unknowns(),
          "iterations",
              result.runs().stream()
                  .mapToInt(run -> run.convergence().iterations())
                  .max()
                  .orElse(0),
          "converged", result.converged(),
          "assemblies", summary.assemblies(),
          "seconds", Math.round(100 * summary.totalSeconds()) / 100.0,
          "rcs_difference", RcsDifference.between(rcs, first));
    }
    if (table.isEmpty() && !refusals.isEmpty()) {
      throw refusals.values().iterator().next();
    }
    refusals.forEach(
        (name, e) -> table.row("formulation", name, "refusal", String.valueOf(e.getMessage())));
    return table;
  }

  private long assemblies(Call call) {
    call.end();
    return services.get(Assembler.class, "org.juncta.assembly").assemblies();
  }
}
