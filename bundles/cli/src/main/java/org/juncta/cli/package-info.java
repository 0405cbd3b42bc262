/** The command line: its commands, its messages and its exit statuses. */
@NullMarked
package org.juncta.cli;

import org.jspecify.annotations.NullMarked;
