package org.juncta.shell.console;

/**
 * How a script ended.
 *
 * @param exit whether it asked the shell to end
 */
record Ending(int status, boolean exit) {}
