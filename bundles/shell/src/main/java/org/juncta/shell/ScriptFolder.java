package org.juncta.shell;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.CommandSessionListener;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Gives a script its folder as {@code $here} in a host's own shell. */
@Component
public final class ScriptFolder implements CommandSessionListener {
  private static final String HERE = "here";
  private static final String RUNNING = ".bem.script";
  private static final String KARAF_SOURCE = "shell:source";

  /** By Gogo's convention, the URI of the script. */
  private static final String SCRIPT = "0";

  /** A script under way, and what to put back when it ends. */
  private record Running(
      URI file, CharSequence text, @Nullable Object here, @Nullable Running caller) {}

  @Override
  public void beforeExecute(CommandSession session, CharSequence text) {
    if (session.get(KARAF_SOURCE) instanceof Function source && !(source instanceof NamedSource)) {
      session.put(KARAF_SOURCE, new NamedSource());
      session.put("source", new NamedSource());
    }
    Running caller = session.get(RUNNING) instanceof Running running ? running : null;
    if (session.get(SCRIPT) instanceof URI file
        && "file".equals(file.getScheme())
        && (caller == null || !caller.file().equals(file))) {
      Path folder = Path.of(file).normalize().resolveSibling("");
      session.put(RUNNING, new Running(file, text, session.get(HERE), caller));
      session.put(HERE, folder.toString());
    }
  }

  @Override
  public void afterExecute(CommandSession session, CharSequence text, Exception failure) {
    leave(session, text);
  }

  @Override
  public void afterExecute(CommandSession session, CharSequence text, Object result) {
    leave(session, text);
  }

  @SuppressWarnings("UndefinedEquals") // Gogo hands over the same object before and after.
  private static void leave(CommandSession session, CharSequence text) {
    if (session.get(RUNNING) instanceof Running running && running.text().equals(text)) {
      session.put(HERE, running.here());
      session.put(RUNNING, running.caller());
    }
  }

  /** Karaf's {@code source}, which does not name the script itself. Variables hide commands. */
  private static final class NamedSource implements Function {
    @Override
    public @Nullable Object execute(CommandSession session, List<Object> arguments)
        throws Exception {
      Object caller = session.get(SCRIPT);
      try {
        if (!arguments.isEmpty()) {
          session.put(SCRIPT, uri(session, String.valueOf(arguments.get(0))));
        }
        return ((Function) session.get("*:source")).execute(session, arguments);
      } finally {
        session.put(SCRIPT, caller);
      }
    }

    private static URI uri(CommandSession session, String script) {
      return script.matches("[a-z]{2,}:\\S+")
          ? URI.create(script)
          : session.currentDir().resolve(script).toUri();
    }
  }
}
