package org.juncta.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.command.Command;
import org.juncta.api.command.Terminal;
import org.juncta.api.study.Case;
import org.juncta.api.study.Result;
import org.juncta.api.study.Study;
import org.juncta.settings.Arguments;
import org.juncta.settings.Spelling;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code juncta post}. */
@Component
public final class PostCommand implements Command {
  private final Study study;

  @Activate
  public PostCommand(@Reference Study study) {
    this.study = study;
  }

  @Override
  public String name() {
    return "post";
  }

  @Override
  public String usage() {
    return "SOLUTION --out DIR [--set outputs.key=value]...";
  }

  @Override
  public String description() {
    return """
    Make outputs from a stored solution, without solving its sources again.
    SOLUTION                 a solution.juncta, or the folder that holds one
    --out DIR                where the files go; may be that same folder
    --set outputs.key=value  change the outputs of the stored case; the value is YAML
    """;
  }

  @Override
  public int run(List<String> words, Terminal terminal) {
    Arguments arguments = new Arguments(words);
    CaseOptions options = new CaseOptions(arguments.values("--set"), false);
    Optional<Path> folder = arguments.value("--out").map(Arguments::path);
    List<Path> files = arguments.files();
    if (files.size() != 1 || folder.isEmpty()) {
      throw new BadInputException("give one solution and a folder: juncta post " + usage());
    }
    for (String override : options.overrides()) {
      if (!Spelling.same(override.split("[.\\[=]", 2)[0], "outputs")) {
        throw new BadInputException(
            "post can change only outputs; " + Spelling.quoted(override) + " needs a new solve");
      }
    }
    Result result = post(study, files.get(0), options::applyTo, folder.get(), terminal.monitor());
    terminal.out().print(SolveCommand.runs(result.runs()) + SolveCommand.files(result));
    return result.converged() ? DONE : NOT_CONVERGED;
  }

  /** Makes the outputs of a stored case, as {@code change} leaves them. */
  static Result post(
      Study study, Path solution, UnaryOperator<Case> change, Path folder, Monitor monitor) {
    Result stored = study.load(solution, monitor);
    Case input = change.apply(stored.input());
    return study.export(
        new Result(input, stored.summary(), stored.runs(), stored.converged(), List.of()),
        input.settings().get("outputs"),
        folder,
        monitor);
  }
}
