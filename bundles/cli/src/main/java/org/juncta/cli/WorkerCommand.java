package org.juncta.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.juncta.api.BadInputException;
import org.juncta.api.command.Command;
import org.juncta.api.command.Terminal;
import org.juncta.api.study.Workers;
import org.juncta.settings.Arguments;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code juncta worker}. */
@Component
public final class WorkerCommand implements Command {
  private static final int HIGHEST_PORT = 65535;

  @Reference private volatile List<Workers.Connector> connectors = List.of();

  @Override
  public String name() {
    return "worker";
  }

  @Override
  public String usage() {
    return "--cluster FILE [--port N] [--threads N]";
  }

  @Override
  public String description() {
    return """
        Join a cluster, and work for its solves until stopped.

          --cluster FILE  the members' addresses and the secret
          --port N        listen here, and not on the first free port that the file names
          --threads N     use N threads, and not one for each core
        """;
  }

  @Override
  public int run(List<String> words, Terminal terminal) {
    Arguments arguments = new Arguments(words);
    Optional<Path> file = arguments.value("--cluster").map(Arguments::path);
    OptionalInt port = arguments.value("--port").stream().mapToInt(WorkerCommand::port).findAny();
    if (!arguments.files().isEmpty() || file.isEmpty()) {
      throw new BadInputException("name the cluster file: juncta worker " + usage());
    }
    best(connectors).serve(file.get(), port, terminal.err());
    return DONE;
  }

  /** Of services in rising order of rank. */
  static Workers.Connector best(List<Workers.Connector> connectors) {
    if (connectors.isEmpty()) {
      throw new BadInputException(
          "--cluster needs the bundle org.juncta.cluster, which is not running");
    }
    return connectors.get(connectors.size() - 1);
  }

  private static int port(String text) {
    return Dispatcher.number("--port", text, HIGHEST_PORT);
  }
}
