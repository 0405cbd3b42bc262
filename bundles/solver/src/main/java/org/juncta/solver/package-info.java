/** Solvers of square complex systems. */
@NullMarked
package org.juncta.solver;

import org.jspecify.annotations.NullMarked;
