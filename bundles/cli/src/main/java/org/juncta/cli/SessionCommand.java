package org.juncta.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.juncta.api.BadInputException;
import org.juncta.api.command.Command;
import org.juncta.api.command.Terminal;
import org.juncta.api.study.Study;
import org.juncta.api.study.Workers;
import org.juncta.settings.Arguments;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code juncta session}, the process behind the Python client. */
@Component
public final class SessionCommand implements Command {
  private final Study study;
  private final String version;
  @Reference private volatile List<Workers.Connector> connectors = List.of();

  @Activate
  public SessionCommand(@Reference Study study, BundleContext context) {
    this.study = study;
    this.version = context.getBundle().getVersion().toString();
  }

  @Override
  public String name() {
    return "session";
  }

  @Override
  public String usage() {
    return "[--cluster FILE]";
  }

  @Override
  public String description() {
    return """
        Serve the Python client over standard input and output.

        juncta.Session() starts it. It opens no port, and ends when its input does.

          --cluster FILE  have the workers of this cluster do the solves
        """;
  }

  @Override
  public int run(List<String> words, Terminal terminal) {
    Arguments arguments = new Arguments(words);
    Optional<Path> cluster = arguments.value("--cluster").map(Arguments::path);
    if (!arguments.files().isEmpty()) {
      throw new BadInputException("a session takes no files: juncta session " + usage());
    }
    Requests requests = new Requests(new Solving(study, connectors, cluster));
    // What a plug-in prints must not get between the replies.
    PrintStream out = System.out;
    System.setOut(terminal.err());
    try {
      new Conversation(requests::answer, terminal.out(), version).hold(System.in);
    } finally {
      System.setOut(out);
    }
    return DONE;
  }
}
