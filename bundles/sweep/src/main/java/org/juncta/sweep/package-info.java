/** Rational functions through solutions: adaptive sweeps, and their poles. */
@NullMarked
package org.juncta.sweep;

import org.jspecify.annotations.NullMarked;
