package org.juncta.assembly.vector;

/**
 * Until the JIT has compiled it, a vector loop is a hundred times slower than plain Java. Running
 * each on dummy data while the case and mesh are read gets that done on an idle core.
 */
final class WarmUp {
  private static final int CALLS = 200;

  private WarmUp() {}

  static void inBackground(Runnable call) {
    Thread thread =
        new Thread(
            () -> {
              for (int i = 0; i < CALLS; i++) {
                call.run();
              }
            },
            "juncta-warm-up");
    thread.setDaemon(true);
    thread.setContextClassLoader(null);
    thread.start();
  }
}
