package org.juncta.api.command;

import java.util.List;
import org.juncta.api.Provider;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What runs for {@code juncta NAME ...}. The command line handles {@code --help} and {@code
 * --threads}, and turns an exception into one message and its exit status.
 */
@ConsumerType
public interface Command extends Provider {
  int DONE = 0;
  int FAULT = 1;
  int BAD_INPUT = 2;
  int NOT_CONVERGED = 3;
  int PAST_LIMIT = 4;
  int CANCELLED = 130;

  /** The arguments after the name, such as {@code CASE.yaml --out DIR}. */
  String usage();

  /** One line on what it does; further lines show only in this command's own help. */
  String description();

  /** Runs with the arguments after the name, and gives the exit status. */
  int run(List<String> arguments, Terminal terminal);
}
