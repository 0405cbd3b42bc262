package org.juncta.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.juncta.api.BadInputException;
import org.juncta.api.Monitor;
import org.juncta.api.command.Command;
import org.juncta.api.command.Terminal;
import org.juncta.api.study.Case;
import org.juncta.api.study.Study;
import org.juncta.settings.Arguments;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code juncta check}. */
@Component
public final class CheckCommand implements Command {
  private final Study study;

  @Activate
  public CheckCommand(@Reference Study study) {
    this.study = study;
  }

  @Override
  public String name() {
    return "check";
  }

  @Override
  public String usage() {
    return "CASE.yaml | MESH... [--out DIR] " + CaseOptions.USAGE;
  }

  @Override
  public String description() {
    return """
    Check a case or a mesh, and describe it without solving.

    It prints domains, interfaces, junctions, mesh quality, unknowns and memory.
    Several mesh files make one model.

          --out DIR             write check.html there, which shows the model and any defect
        """
        + CaseOptions.HELP;
  }

  @Override
  public int run(List<String> words, Terminal terminal) {
    Arguments arguments = new Arguments(words);
    CaseOptions options = CaseOptions.take(arguments);
    Optional<Path> folder = arguments.value("--out").map(Arguments::path);
    List<Path> files = arguments.files();
    boolean isCase = files.stream().anyMatch(Case::isFile);
    if (files.isEmpty() || (isCase && files.size() > 1)) {
      throw new BadInputException("give one case file, or meshes: juncta check " + usage());
    }
    Case input = options.applyTo(isCase ? study.read(files.get(0)) : study.ofGeometry(files));
    Monitor monitor = terminal.monitor();
    terminal
        .out()
        .println(
            folder
                .map(out -> study.check(input, out, monitor))
                .orElseGet(() -> study.check(input, monitor))
                .report());
    return DONE;
  }
}
