package org.juncta.shell.console;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.felix.service.command.CommandSession;
import org.jspecify.annotations.Nullable;

/** The command {@code help}, which asks whichever scope has the command to describe it. */
final class Help {
  private Help() {}

  static @Nullable Object run(CommandSession session, List<Object> arguments) throws Exception {
    if (arguments.isEmpty()) {
      return Builtins.call(session, "bem:help") + "\n\n" + otherScopes(session);
    }
    String name = String.valueOf(arguments.get(0));
    String bare = name.substring(name.indexOf(':') + 1);
    if (!name.startsWith("bem:") && session.get("gogo:" + bare) != null) {
      return switch (bare) {
        case "exit" -> "exit [STATUS]\n    Ends the shell";
        case "source" -> "source FILE\n    Runs a script in this session";
        case "jobs" -> "jobs\n    Lists the jobs started with & that no fg has asked for";
        case "help" -> "help [COMMAND]\n    Describes the commands";
        case "format", "getopt", "new" -> Builtins.call(session, "felix:help", "gogo:" + bare);
        default -> Builtins.call(session, "gogo:" + bare, "--help");
      };
    }
    boolean foreign =
        !name.startsWith("bem:")
            && session.get("bem:" + name) == null
            && session.get(name.contains(":") ? name : "*:" + name) != null;
    return Builtins.call(session, foreign ? "felix:help" : "bem:help", name);
  }

  /** A line for each scope but bem, with its commands. */
  private static String otherScopes(CommandSession session) {
    Map<String, String> lines = new TreeMap<>();
    for (String name : Completion.commands(session)) {
      String[] parts = name.split(":", 2);
      lines.put(parts[0], lines.getOrDefault(parts[0], parts[0] + ":") + " " + parts[1]);
    }
    lines.remove("bem");
    return String.join("\n", lines.values());
  }
}
