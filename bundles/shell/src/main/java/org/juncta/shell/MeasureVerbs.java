package org.juncta.shell;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.post.EnergyNorms;
import org.juncta.api.post.Solution;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;
import org.juncta.settings.YamlWriter;

/** The commands that measure a result. Each gives a number, or a list of one for each run. */
record MeasureVerbs(ServiceLookup services) {
  List<Verb> all() {
    return List.of(
        new Verb(
            "energy-norm [RESULT]",
            "Gives the energy norm of the currents, in volts",
            call -> reported(call, call.result(), "energy-norm", "true", "energy_norm_v")),
        new Verb(
            "energy-error [RESULT] REFERENCE",
            "Gives the relative difference in the energy norm from another result or a solution"
                + " file, on any mesh of the body",
            this::energyError),
        new Verb(
            "extinction-error [RESULT]",
            "Gives the relative error of the extinction equations, in the energy norm",
            call -> reported(call, call.result(), "extinction-error", "true", "extinction_error")),
        new Verb(
            "condition-number [RESULT] [imaginary]",
            "Gives the condition number of the system, or of that over its like at imaginary"
                + " wavenumbers",
            this::conditionNumber));
  }

  private Object conditionNumber(Call call) throws IOException {
    Result result = call.result();
    String settings =
        call.hasMore() ? "{relative-to: " + YamlWriter.quoted(call.text()) + "}" : "true";
    return reported(call, result, "condition-number", settings, "condition_number");
  }

  private Object reported(Call call, Result result, String output, String yaml, String figure)
      throws IOException {
    call.end();
    List<Run> runs = new OutputRunner(services.study(), result, call.monitor()).runs(output, yaml);
    return numbers(
        runs.stream().map(run -> Objects.requireNonNull(run.figures().get(figure))).toList());
  }

  private Object energyError(Call call) {
    // A lone result is the reference, and the current one is measured against it.
    List<Object> given = call.rest();
    if (given.isEmpty()
        || given.size() > 2
        || (given.size() == 2 && !(given.get(0) instanceof Result))) {
      throw call.misuse(
          "give a reference, after the result to measure if that is not the current one");
    }
    List<Run> runs = (given.size() == 2 ? (Result) given.get(0) : call.result()).runs();
    Object last = given.get(given.size() - 1);
    List<Run> references =
        (last instanceof Result result
                ? result
                : services.study().load(call.resolve(last), Monitor.SILENT))
            .runs();
    if (references.size() != runs.size()) {
      throw new BadInputException(
          "the result has " + runs.size() + " runs, but the reference " + references.size());
    }
    EnergyNorms norms = services.get(EnergyNorms.class, "org.juncta.diagnostics");
    List<Double> errors = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      Solution reference = references.get(i).solution();
      errors.addAll(norms.errors(List.of(runs.get(i).solution()), reference, call.monitor()));
    }
    return numbers(errors);
  }

  private static Object numbers(List<Double> numbers) {
    return numbers.size() == 1 ? numbers.get(0) : numbers;
  }
}
