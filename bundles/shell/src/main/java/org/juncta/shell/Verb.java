package org.juncta.shell;

import org.jspecify.annotations.Nullable;

/**
 * One command.
 *
 * @param usage the arguments after the name
 */
record Verb(String name, String usage, String description, Action action) {
  /** What a command does, and the object that it gives to the shell. */
  @FunctionalInterface
  interface Action {
    @Nullable Object run(Call call) throws Exception;
  }

  String synopsis() {
    return ("bem:" + name + " " + usage).strip();
  }
}
