package org.juncta.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.juncta.api.BadInputException;
import org.juncta.api.LimitException;
import org.juncta.api.command.Command;
import org.juncta.api.command.Terminal;
import org.juncta.api.post.ErrorEstimate;
import org.juncta.api.study.Case;
import org.juncta.api.study.Result;
import org.juncta.api.study.Run;
import org.juncta.api.study.Study;
import org.juncta.api.study.Summary;
import org.juncta.api.study.Workers;
import org.juncta.settings.Arguments;
import org.juncta.settings.Numbers;
import org.juncta.settings.Table;
import org.juncta.settings.Units;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code juncta solve}. */
@Component
public final class SolveCommand implements Command {
  private static final int FILES_NAMED = 12;

  private final Study study;
  @Reference private volatile List<Workers.Connector> connectors = List.of();

  @Activate
  public SolveCommand(@Reference Study study) {
    this.study = study;
  }

  @Override
  public String name() {
    return "solve";
  }

  @Override
  public String usage() {
    return "CASE.yaml --out DIR [--resume] [--cluster FILE] " + CaseOptions.USAGE;
  }

  @Override
  public String description() {
    return """
    Solve a case, and write its results into a folder.

      --out DIR             where the files go; made if it is missing
    --resume              go on from the work that an earlier run of this case stored in DIR
    --cluster FILE        have the workers of this cluster solve it
    """
        + CaseOptions.HELP;
  }

  @Override
  public int run(List<String> words, Terminal terminal) {
    Arguments arguments = new Arguments(words);
    CaseOptions options = CaseOptions.take(arguments);
    Optional<Path> folder = arguments.value("--out").map(Arguments::path);
    boolean resumes = arguments.flag("--resume");
    Optional<Path> cluster = arguments.value("--cluster").map(Arguments::path);
    List<Path> files = arguments.files();
    if (files.size() != 1) {
      throw new BadInputException("give one case file: juncta solve " + usage());
    }
    Case input = read(study, files.get(0));
    if (folder.isEmpty()) {
      throw new BadInputException("say where the results go, with --out DIR");
    }
    Result result =
        new Solving(study, connectors, cluster)
            .solve(options.applyTo(input), folder.get(), resumes, terminal.monitor());
    terminal.out().print(describe(result));
    return result.converged() ? DONE : NOT_CONVERGED;
  }

  static Case read(Study study, Path file) {
    try {
      Case input = study.read(file);
      input.settings().keys();
      return input;
    } catch (BadInputException | LimitException e) {
      if (Case.isFile(file) || !Files.isRegularFile(file)) {
        throw e;
      }
      throw new BadInputException(
          file + " is not a case file. Solve takes YAML, which names the mesh under 'geometry'", e);
    }
  }

  private static String describe(Result result) {
    Summary summary = result.summary();
    return (summary.unknowns() + " unknowns: ")
        + String.join(", ", summary.formulation(), summary.regulariser(), summary.solver())
        + "\n"
        + runs(result.runs())
        + ("Took " + Numbers.format(summary.totalSeconds(), 3) + " s and ")
        + (Numbers.bytes(summary.peakMemoryBytes()) + ". ")
        + files(result);
  }

  static String files(Result result) {
    List<String> names = result.files().stream().map(Path::toString).toList();
    int more = names.size() - FILES_NAMED;
    return "Wrote "
        + String.join(", ", more > 0 ? names.subList(0, FILES_NAMED) : names)
        + (more > 0 ? " and " + more + " more\n" : "\n");
  }

  static String runs(List<Run> runs) {
    Set<String> keys = new LinkedHashSet<>();
    runs.forEach(run -> keys.addAll(run.figures().keySet()));
    keys.removeAll(ErrorEstimate.INDICATORS);
    Table table = new Table();
    table.row(List.of("frequency", "source", "converged", "iterations", "residual"));
    table.append(List.copyOf(keys));
    for (Run run : runs) {
      table.row(
          List.of(
              Units.FREQUENCY.format(run.frequency(), 7),
              Integer.toString(run.source()),
              run.convergence().converged() ? "yes" : "NO",
              Integer.toString(run.convergence().iterations()),
              Numbers.format(run.convergence().residual(), 2)));
      for (String key : keys) {
        Double figure = run.figures().get(key);
        table.append(List.of(figure == null ? "-" : Numbers.format(figure, 5)));
      }
    }
    return table.indented("");
  }
}
