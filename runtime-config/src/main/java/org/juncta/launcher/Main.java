package org.juncta.launcher;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;

/** The command line. */
public final class Main {
  private static final int OUR_FAULT = 1;

  /** The shell's bundles are slow to start, so only it and the list of commands get them. */
  private static final List<String> NEED_SHELL = List.of("shell", "help", "--help", "-h");

  private Main() {}

  public static void main(String[] arguments) throws URISyntaxException {
    Path jar = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Installation installation = Installation.at(jar.resolveSibling("..").normalize());
    boolean shell = arguments.length == 0 || !Collections.disjoint(NEED_SHELL, List.of(arguments));
    int status = OUR_FAULT;
    try {
      Juncta juncta = Juncta.start(installation, shell, namesCluster(arguments));
      status = juncta.run(arguments);
      // Our own bundles hold nothing that outlives the process; a plug-in may.
      if (shell || installation.hasDeployments()) {
        juncta.close();
      }
    } catch (LaunchException e) {
      System.err.println("juncta: " + e.getMessage());
    } catch (RuntimeException | Error e) {
      Thread thread = Thread.currentThread();
      thread.getUncaughtExceptionHandler().uncaughtException(thread, e);
    }
    System.out.flush();
    System.exit(status);
  }

  private static boolean namesCluster(String[] arguments) {
    for (String argument : arguments) {
      if (argument.equals("--cluster") || argument.startsWith("--cluster=")) {
        return true;
      }
    }
    return false;
  }
}
