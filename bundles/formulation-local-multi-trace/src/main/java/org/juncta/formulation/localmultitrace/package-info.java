/** The local multi-trace formulation. */
@NullMarked
package org.juncta.formulation.localmultitrace;

import org.jspecify.annotations.NullMarked;
