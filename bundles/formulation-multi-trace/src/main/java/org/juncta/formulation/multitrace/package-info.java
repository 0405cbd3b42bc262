/** The global multi-trace formulation. */
@NullMarked
package org.juncta.formulation.multitrace;

import org.jspecify.annotations.NullMarked;
