package org.juncta.api.command;

import java.io.PrintStream;
import org.juncta.api.Monitor;

/**
 * Where a command talks to its user. The streams are the process's own, not the stand-ins that Gogo
 * puts into {@link System}.
 *
 * @param out for results
 * @param err for everything else
 * @param monitor prints warnings and notes on {@code err}, and progress if that is a terminal
 */
public record Terminal(PrintStream out, PrintStream err, Monitor monitor) {}
