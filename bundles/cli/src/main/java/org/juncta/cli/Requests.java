package org.juncta.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.Settings;
import org.juncta.api.command.Command;
import org.juncta.api.mesh.HostMesh;
import org.juncta.api.study.Case;
import org.juncta.api.study.Inspection;
import org.juncta.api.study.Result;
import org.juncta.api.study.Study;

/**
 * Does what a session is asked for. It keeps nothing: results lie in their folders, and meshes and
 * operators in the study.
 */
record Requests(Solving solving) {
  /** The reply, with the exit status that a command would have. */
  Map<String, Object> answer(Settings request, Monitor monitor) {
    Study study = solving.study();
    Settings out = request.get("out");
    return switch (request.get("do").text()) {
      case "solve" ->
          reply(solving.solve(caseOf(request), out.path(), request.get("resume").flag(), monitor));
      case "post" ->
          reply(
              PostCommand.post(
                  study,
                  request.get("solution").path(),
                  stored -> changed(stored, request),
                  out.path(),
                  monitor));
      case "check" ->
          reply(
              out.isPresent()
                  ? study.check(caseOf(request), out.path(), monitor)
                  : study.check(caseOf(request), monitor));
      case "fields" -> sampler(request, monitor).fields(monitor);
      case "currents" -> sampler(request, monitor).currents(meshOf(request));
      default -> throw request.get("do").error("unknown request");
    };
  }

  private static Map<String, Object> reply(Result result) {
    return Map.of(
        "status",
        result.converged() ? Command.DONE : Command.NOT_CONVERGED,
        "assemblies",
        result.summary().assemblies());
  }

  private static Map<String, Object> reply(Inspection inspection) {
    return Map.of(
        "status", Command.DONE,
        "unknowns", inspection.unknowns(),
        "expected_bytes", inspection.expectedBytes(),
        "report", inspection.report());
  }

  private Case caseOf(Settings request) {
    Study study = solving.study();
    Case input;
    if (request.get("file").isPresent()) {
      Path file = request.get("file").path();
      input =
          request.get("do").text().equals("check") && !Case.isFile(file)
              ? study.ofGeometry(List.of(file))
              : SolveCommand.read(study, file);
    } else {
      input = study.parse(request.get("case").text(), Path.of(""));
    }
    input = meshOf(request).map(input::withMesh).orElse(input);
    return changed(request.get("allow_shell").flag() ? input.allowingShell() : input, request);
  }

  private static Case changed(Case original, Settings request) {
    Case input = original.workingIn(request.get("directory").path());
    for (Settings change : request.get("set").items()) {
      input = input.with(change.get("key").text(), change.get("value").text());
    }
    return input;
  }

  private static Optional<HostMesh> meshOf(Settings request) {
    return Optional.of(request.get("mesh"))
        .filter(Settings::isPresent)
        .map(mesh -> new ArrayFolder(request.get("arrays").path()).mesh(mesh));
  }

  private RunArrays sampler(Settings request, Monitor monitor) {
    Result result = solving.study().load(request.get("solution").path(), monitor);
    int run = request.get("run").integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
    int runs = result.runs().size();
    if (run < -runs || run >= runs) {
      throw new BadInputException(
          "there is no run " + run + ": the result has " + runs + ", which count from 0");
    }
    return new RunArrays(
        solving.study(),
        result,
        Math.floorMod(run, runs),
        new ArrayFolder(request.get("arrays").path()));
  }
}
