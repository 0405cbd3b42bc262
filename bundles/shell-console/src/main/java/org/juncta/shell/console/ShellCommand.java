package org.juncta.shell.console;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.felix.service.command.CommandProcessor;
import org.juncta.api.command.Command;
import org.juncta.api.command.Terminal;
import org.juncta.settings.Arguments;
import org.juncta.settings.text.Encodings;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code juncta shell}. */
@Component
public final class ShellCommand implements Command {
  private final BundleContext context;
  private final CommandProcessor processor;

  @Activate
  public ShellCommand(BundleContext context, @Reference CommandProcessor processor) {
    this.context = context;
    this.processor = processor;
  }

  @Override
  public String name() {
    return "shell";
  }

  @Override
  public String usage() {
    return "[SCRIPT.gosh [ARGUMENT]...]";
  }

  @Override
  public String description() {
    return """
        Script the steps in the Felix Gogo shell, or type them at its prompt.
        A script, or input that is no terminal, stops at its first error.""";
  }

  @Override
  @SuppressWarnings(
      "SystemConsoleNull") // It is null for redirected streams on Java 17 to 21 and 25.
  public int run(List<String> arguments, Terminal terminal) {
    boolean interactive = arguments.isEmpty() && System.console() != null;
    try (Builtins builtins = new Builtins(context, processor);
        Interpreter interpreter = new Interpreter(processor, builtins, terminal, interactive)) {
      if (interactive) {
        return Prompt.run(interpreter);
      }
      return arguments.isEmpty() ? runInput(interpreter) : runFile(interpreter, arguments);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int runFile(Interpreter interpreter, List<String> arguments) {
    Path file = Arguments.path(arguments.get(0));
    Script script = Script.read(file);
    interpreter.session().put("0", file.toString());
    interpreter
        .session()
        .put("here", file.toAbsolutePath().resolveSibling("").normalize().toString());
    interpreter.session().put("args", new ArrayList<>(arguments.subList(1, arguments.size())));
    return interpreter.runLast(script).status();
  }

  /** Runs each statement as soon as it is complete, so that another program can drive the shell. */
  private static int runInput(Interpreter interpreter) throws IOException {
    BufferedReader input =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    Script script = new Script("stdin", "", 1);
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      script = script.plus(Encodings.withoutMark(line));
      if (script.isComplete()) {
        Ending ending = interpreter.run(script);
        if (ending.exit() || ending.status() != DONE) {
          return ending.status();
        }
        script = script.next();
      }
    }
    return interpreter.runLast(script).status();
  }
}
