/** Gogo at a prompt, or running a script that stops at its first error. */
@NullMarked
package org.juncta.shell.console;

import org.jspecify.annotations.NullMarked;
