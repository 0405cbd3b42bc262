package org.juncta.shell.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.apache.felix.gogo.jline.Builtin;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.gogo.jline.Procedural;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.gogo.runtime.Reflective;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.juncta.api.BadInputException;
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
    register(
        new Builtin(), "format", "getopt", "new", "set", "tac", "type", "jobs", "fg", "history");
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
    add("help", Builtins::help);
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

  private static @Nullable Object help(CommandSession session, List<Object> arguments)
      throws Exception {
    if (arguments.isEmpty()) {
      String others =
          Completion.commands(session).stream()
              .filter(name -> !name.startsWith("bem:"))
              .collect(
                  Collectors.groupingBy(
                      name -> name.substring(0, name.indexOf(':')),
                      TreeMap::new,
                      Collectors.mapping(
                          name -> name.substring(name.indexOf(':') + 1), Collectors.joining(" "))))
              .entrySet()
              .stream()
              .map(scope -> scope.getKey() + ": " + scope.getValue())
              .collect(Collectors.joining("\n"));
      return call(session, "bem:help") + "\n\n" + others;
    }
    String name = String.valueOf(arguments.get(0));
    String bare = name.substring(name.indexOf(':') + 1);
    if (!name.startsWith("bem:") && session.get("gogo:" + bare) != null) {
      return switch (bare) {
        case "exit" -> "exit [STATUS]\n    Ends the shell";
        case "source" -> "source FILE\n    Runs a script in this session";
        case "help" -> "help [COMMAND]\n    Describes the commands";
        case "format", "getopt", "new" -> call(session, "felix:help", "gogo:" + bare);
        default -> call(session, "gogo:" + bare, "--help");
      };
    }
    boolean others =
        !name.startsWith("bem:")
            && session.get("bem:" + name) == null
            && session.get(name.contains(":") ? name : "*:" + name) != null;
    return call(session, others ? "felix:help" : "bem:help", name);
  }

  static @Nullable Object call(CommandSession session, String name, Object... arguments)
      throws Exception {
    if (!(session.get(name) instanceof Function command)) {
      throw new BadInputException("there is no command '" + name + "'");
    }
    return command.execute(session, new ArrayList<>(List.of(arguments)));
  }

  /** Gogo's file commands, which throw their errors instead of printing them and going on. */
  public static final class StrictPosix extends Posix {
    StrictPosix(CommandProcessor processor) {
      super(processor);
    }

    @Override
    public void _main(CommandSession session, String[] arguments) {
      Process process = Process.Utils.current();
      try {
        run(session, process, plainUnlessAtATerminal(session, arguments));
      } catch (HelpException e) {
        process.out().println(e.getMessage());
      } catch (InterruptedException e) {
        throw new CancellationException();
      } catch (Exception e) {
        throw new BadInputException(arguments[0] + ": " + Failures.message(e), e);
      }
    }

    private static String[] plainUnlessAtATerminal(CommandSession session, String[] arguments) {
      List<String> words = new ArrayList<>(List.of(arguments));
      if (Shell.getTerminal(session) == null && List.of("grep", "ls").contains(words.get(0))) {
        words.add(1, "--color=never");
      }
      return words.toArray(String[]::new);
    }
  }
}
