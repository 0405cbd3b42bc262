package org.juncta.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.juncta.api.Monitor;
import org.juncta.api.Settings;
import org.juncta.api.post.SurfaceCurrents;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;

/** The commands that work on a result. */
record ResultVerbs(ServiceLookup services) {
  List<Verb> all() {
    return List.of(
        new Verb(
            "result [RESULT]",
            "Gives the current result, or makes another one current",
            call -> call.keep(call.last(call.result()))),
        new Verb(
            "open SOLUTION",
            "Reads the result in a solution file, or in the folder of a solve",
            this::open),
        new Verb(
            "rcs [RESULT] [THETA [PHI]]",
            "Tabulates the radar cross section; each angle is degrees, a list or [from=0 to=90 step=5]",
            this::rcs),
        new Verb(
            "spectrum [RESULT]",
            "Tabulates the cross sections against the vacuum wavelength",
            call -> SpectrumTable.of(call.last(call.result()))),
        new Verb(
            "fields [RESULT] POINT...",
            "Tabulates the total and scattered fields at points such as [0 0 0.5]",
            this::fields),
        new Verb(
            "currents [RESULT] [RUN]",
            "Tabulates the surface currents at each triangle's centre, for all runs or one, from 0",
            this::currents),
        new Verb(
            "difference [RESULT] OTHER",
            "Gives the relative difference from the RCS of another result or an rcs.csv, or from a spectrum's CSV",
            this::difference),
        new Verb(
            "export [RESULT] FOLDER [OUTPUTS]",
            "Writes the default outputs and the case's, or these (a name, list or map), into a folder",
            this::export),
        new Verb(
            "matrices [RESULT] FOLDER",
            "Writes the system, its factors and the numbering of its unknowns into FOLDER/matrices",
            this::matrices),
        new Verb(
            "eigenvalues [RESULT]",
            "Tabulates the eigenvalues of the system",
            call -> output(call, call.last(call.result()), "eigenvalues", "true")),
        new Verb(
            "table [ROW...]",
            "Makes a table of maps; 'add' appends one, 'column' and 'csv' read it",
            ResultVerbs::table),
        new Verb("show VALUE...", "Prints values readably, as inside a loop", ResultVerbs::show));
  }

  private ResultTable rcs(Call call) throws IOException {
    Result result = call.result();
    String theta = call.hasMore() ? "theta: " + call.yaml() : "";
    String phi = call.hasMore() ? ", phi: " + call.last(call.yaml()) : "";
    return output(call, result, "rcs", "{" + theta + phi + "}");
  }

  private ResultTable fields(Call call) throws IOException {
    Result result = call.result();
    StringJoiner points = new StringJoiner(", ", "{points: [", "]}");
    do {
      Object point = call.next();
      if (point instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof List<?>) {
        list.forEach(item -> points.add(Yaml.of(item)));
      } else {
        points.add(Yaml.of(point));
      }
    } while (call.hasMore());
    return output(call, result, "near-field", points.toString());
  }

  private ResultTable currents(Call call) {
    List<Run> runs = call.result().runs();
    if (call.hasMore()) {
      String run = call.text();
      if (!run.matches("\\d{1,9}") || Integer.parseInt(run) >= runs.size()) {
        throw call.misuse("there is no run '" + run + "', only 0 to " + (runs.size() - 1));
      }
      runs = List.of(runs.get(Integer.parseInt(run)));
    }
    call.end();
    return CurrentTable.of(runs, services.get(SurfaceCurrents.class, "org.juncta.post"));
  }

  private Result open(Call call) {
    Path solution = call.last(call.path());
    return call.keep(services.study().load(solution, Monitor.SILENT));
  }

  private static Path rcsFile(Path given) {
    return Files.isDirectory(given) ? given.resolve("rcs.csv") : given;
  }

  private double difference(Call call) throws IOException {
    Result result = call.result();
    Object other = call.last(call.next());
    ResultTable reference =
        other instanceof Result solved
            ? output(call, solved, "rcs", "{}")
            : Csv.read(rcsFile(call.resolve(other)));
    if (SpectrumTable.isOne(reference)) {
      return SpectrumTable.difference(SpectrumTable.of(result), reference);
    }
    String angles =
        Yaml.of(
            Map.of(
                "theta", reference.column("theta_deg").stream().distinct().toList(),
                "phi", reference.column("phi_deg").stream().distinct().toList()));
    return RcsDifference.between(output(call, result, "rcs", angles), reference);
  }

  private Path export(Call call) {
    Result result = call.result();
    Path folder = call.path();
    Settings outputs =
        call.hasMore()
            ? OutputRunner.settings(result, call.yaml())
            : result.input().settings().get("outputs");
    call.end();
    services.study().export(result, outputs, folder, call.monitor());
    return folder;
  }

  private Path matrices(Call call) {
    Result result = call.result();
    Path folder = call.last(call.path());
    new OutputRunner(services.study(), result, call.monitor()).export("matrices", "true", folder);
    return folder.resolve("matrices");
  }

  private static ResultTable table(Call call) {
    ResultTable table = new ResultTable();
    for (Object row : call.rest()) {
      if (!(row instanceof Map<?, ?> map)) {
        throw call.misuse("a row is a map, such as [size=0.1 error=0.02]");
      }
      Map<String, Object> named = new LinkedHashMap<>();
      map.forEach((name, value) -> named.put(name.toString(), value));
      table.add(named);
    }
    return table;
  }

  private static @Nullable Object show(Call call) {
    do {
      call.print(call.next());
    } while (call.hasMore());
    return null;
  }

  private ResultTable output(Call call, Result result, String name, String yaml)
      throws IOException {
    // The RCS has no warnings but those that the solve gave already.
    Monitor monitor = name.equals("rcs") ? Monitor.SILENT : call.monitor();
    return new OutputRunner(services.study(), result, monitor).table(name, yaml);
  }
}
