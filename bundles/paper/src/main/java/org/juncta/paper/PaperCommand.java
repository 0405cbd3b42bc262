package org.juncta.paper;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.juncta.api.BadInputException;
import org.juncta.api.assembly.Assembler;
import org.juncta.api.command.Command;
import org.juncta.api.command.Terminal;
import org.juncta.api.post.EnergyNorms;
import org.juncta.api.post.FarFields;
import org.juncta.api.post.NearFields;
import org.juncta.api.study.Study;
import org.juncta.settings.Arguments;
import org.juncta.settings.JsonWriter;
import org.juncta.settings.Spelling;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code juncta paper}: runs the chosen experiments, then sums up and draws their data. */
@Component
public final class PaperCommand implements Command {
  private static final int EXPERIMENTS = 7;

  private final PaperServices services;

  @Activate
  public PaperCommand(
      @Reference Study study,
      @Reference Assembler assembler,
      @Reference FarFields farFields,
      @Reference NearFields nearFields,
      @Reference EnergyNorms energyNorms) {
    services = new PaperServices(study, assembler, farFields, nearFields, energyNorms);
  }

  @Override
  public String name() {
    return "paper";
  }

  @Override
  public String usage() {
    return "N... --out DIR [--quick] [--redraw]";
  }

  @Override
  public String description() {
    return """
    Run experiments of the paper on the quasi-local PMCHWT. Needs Gmsh.

    N          1 to 7, or all; 2, 3 and 4 share their solves when run together
                 1  a split sphere against Mie's series
                 2  convergence in the energy norm
                 3  the extinction error
                 4  iterations under refinement
                 5  resonances
                 6  the identity term at a junction
                 7  the regulariser's range
    --out DIR  where the data, the figures and summary.json go
    --quick    coarse meshes and lower wavenumbers: the trends in seconds, not the figures
    --redraw   solve nothing; make the figures and the summary from the data in DIR
    """;
  }

  @Override
  public int run(List<String> words, Terminal terminal) {
    Arguments arguments = new Arguments(words);
    boolean quick = arguments.flag("--quick");
    boolean redraw = arguments.flag("--redraw");
    Optional<Path> out = arguments.value("--out").map(Arguments::path);
    NavigableSet<Integer> numbers = numbers(arguments.files());
    if (numbers.isEmpty() || out.isEmpty()) {
      throw new BadInputException(
          "give an experiment, from 1 to 7 or all, and a folder: juncta paper N --out DIR");
    }
    Folder folder = new Folder(out.get());
    CaseRunner lab = new CaseRunner(services, folder, quick, terminal);
    if (!redraw) {
      lab.requireRoomForModels();
    }
    MeshSeries refinement = new MeshSeries(numbers.contains(3), numbers.contains(4));
    List<Experiment> all =
        List.of(
            new SphereAgainstMie(),
            new EnergyConvergence(refinement),
            new Extinction(refinement),
            new IterationGrowth(refinement),
            new Resonances(),
            new IdentityTerm(),
            new RegulariserRange());
    Map<Integer, Object> findings = new TreeMap<>();
    for (int number : numbers) {
      Experiment experiment = all.get(number - 1);
      if (!redraw) {
        experiment.run(lab);
      }
      findings.put(number, experiment.findings(folder));
      folder.write(
          "summary.json",
          JsonWriter.text(new TreeMap<>(Map.of("format", 1, "experiments", findings))));
      Figure.draw(
          folder, "figure-" + number + ".png", () -> experiment.figure(folder), terminal.monitor());
    }
    terminal.out().println("Wrote " + folder.written());
    return lab.converged() ? DONE : NOT_CONVERGED;
  }

  private static NavigableSet<Integer> numbers(List<Path> words) {
    NavigableSet<Integer> numbers = new TreeSet<>();
    for (Path path : words) {
      String word = path.toString();
      if (word.equals("all")) {
        IntStream.rangeClosed(1, EXPERIMENTS).forEach(numbers::add);
      } else if (word.matches("[1-" + EXPERIMENTS + "]")) {
        numbers.add(Integer.valueOf(word));
      } else {
        throw new BadInputException(
            "there is no experiment " + Spelling.quoted(word) + "; give 1 to 7, or all");
      }
    }
    return numbers;
  }
}
