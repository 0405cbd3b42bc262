package org.juncta.shell;

import org.jspecify.annotations.Nullable;

/**
 * One command.
 *
 * @param usage its name, and then its arguments
 */
record Verb(String usage, String description, Action action) {
  /** What a command does, and the object that it gives to the shell. */
  @FunctionalInterface
  interface Action {
    @Nullable Object run(Call call) throws Exception;
  }

  String name() {
    return usage.split(" ", 2)[0];
  }

  String synopsis() {
    return "bem:" + usage;
  }
}
