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
import org.juncta.api.command.Command;
import org.juncta.api.command.Terminal;
import org.juncta.settings.Arguments;
import org.juncta.settings.JsonWriter;
import org.juncta.settings.Spelling;

/** One use of the command: runs the chosen experiments, then sums up and draws their data. */
final class ExperimentRun {
  private static final int EXPERIMENTS = 7;

  private ExperimentRun() {}

  static int run(List<String> words, PaperServices services, Terminal terminal) {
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
    return lab.converged() ? Command.DONE : Command.NOT_CONVERGED;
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
