/** The multi-trace single-source formulation. */
@NullMarked
package org.juncta.formulation.singlesource;

import org.jspecify.annotations.NullMarked;
