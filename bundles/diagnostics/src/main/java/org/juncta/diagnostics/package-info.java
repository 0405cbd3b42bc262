/** Measures of a solution's error and of a system's conditioning. */
@NullMarked
package org.juncta.diagnostics;

import org.jspecify.annotations.NullMarked;
