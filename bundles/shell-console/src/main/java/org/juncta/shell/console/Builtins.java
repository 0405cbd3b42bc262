package org.juncta.shell.console;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.felix.gogo.jline.Builtin;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.gogo.jline.Procedural;
import org.apache.felix.gogo.runtime.Reflective;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.juncta.api.BadInputException;
import org.juncta.settings.WriteFailure;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** The commands of the scope {@code gogo}, for as long as the shell runs. */
final class Builtins implements AutoCloseable {
  private final BundleContext context;
  private final List<ServiceRegistration<?>> registrations = new ArrayList<>();

  Builtins(BundleContext context, CommandProcessor processor) {
    this.context = context;
    registrations.add(context.registerService(Converter.class, new Converters(context), null));
    register(new Procedural(), "each", "if", "not", "throw", "until", "while", "break", "continue");
    register(new Builtin(), "format", "getopt", "new", "set", "type", "history");
    register(
        new StrictPosix(processor),
        "cat",
        "cd",
        "date",
        "echo",
        "grep",
        "head",
        "ls",
        "pwd",
        "sleep",
        "sort",
        "tail",
        "wc");
    add("help", Help::run);
    add("fg", (session, arguments) -> call(session, "bem:fg", arguments.toArray()));
    add("tac", Builtins::tac);
  }

  /** The one command of Gogo's that writes a file of its own. */
  private static @Nullable Object tac(CommandSession session, List<Object> arguments)
      throws Exception {
    try {
      return Reflective.invoke(session, new Builtin(), "tac", arguments);
    } catch (IOException e) {
      throw WriteFailure.of("cannot write the file of tac", e);
    }
  }

  static @Nullable Object gogoTry(CommandSession session, List<Object> arguments) throws Exception {
    return Reflective.invoke(session, new Procedural(), "try", arguments);
  }

  void add(String name, Function command) {
    register(command, name);
  }

  @Override
  public void close() {
    registrations.forEach(ServiceRegistration::unregister);
  }

  private void register(Object target, String... names) {
    Map<String, Object> properties =
        Map.of(CommandProcessor.COMMAND_SCOPE, "gogo", CommandProcessor.COMMAND_FUNCTION, names);
    registrations.add(
        context.registerService(Object.class, target, FrameworkUtil.asDictionary(properties)));
  }

  static @Nullable Object call(CommandSession session, String name, Object... arguments)
      throws Exception {
    if (!(session.get(name) instanceof Function command)) {
      throw new BadInputException("there is no command '" + name + "'");
    }
    return command.execute(session, new ArrayList<>(Arrays.asList(arguments)));
  }
}
