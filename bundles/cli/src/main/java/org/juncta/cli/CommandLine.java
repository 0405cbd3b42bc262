package org.juncta.cli;

import java.io.FileDescriptor;
import java.io.PrintStream;
import java.util.List;
import java.util.function.ToIntFunction;
import org.juncta.api.command.Command;
import org.juncta.api.command.Terminal;
import org.juncta.settings.text.Encodings;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** What the launcher calls once all bundles have started. The result is the exit status. */
@Component(immediate = true, property = "juncta.main=true")
public final class CommandLine implements ToIntFunction<String[]> {
  /** In rising order of rank. */
  @Reference private volatile List<Command> commands = List.of();

  private final String version;

  @Activate
  public CommandLine(BundleContext context) {
    this.version = context.getBundle().getVersion().toString();
  }

  @Override
  public int applyAsInt(String[] arguments) {
    PrintStream out = stream(FileDescriptor.out);
    PrintStream err = stream(FileDescriptor.err);
    Terminal terminal = new Terminal(out, err, new Display(err, Display.isTerminal()));
    return new Dispatcher(commands, version, terminal).run(List.of(arguments));
  }

  private static PrintStream stream(FileDescriptor descriptor) {
    return new PrintStream(new StandardStream(descriptor), true, Encodings.ofTerminal());
  }
}
