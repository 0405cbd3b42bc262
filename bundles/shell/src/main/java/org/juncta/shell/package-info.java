/** The commands of the Gogo scope {@code bem}. */
@NullMarked
package org.juncta.shell;

import org.jspecify.annotations.NullMarked;
