package org.juncta.launcher;

import java.net.URISyntaxException;
import java.nio.file.Path;

/** The command line. */
public final class Main {
  private static final int OUR_FAULT = 1;

  private Main() {}

  public static void main(String[] arguments) throws URISyntaxException {
    Path jar = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Installation installation = Installation.at(jar.resolveSibling("..").normalize());
    boolean shell = arguments.length > 0 && arguments[0].equals("shell");
    int status = OUR_FAULT;
    try {
      Juncta juncta = Juncta.start(installation, shell);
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
}
