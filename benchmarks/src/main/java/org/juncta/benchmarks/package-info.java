/** Benchmarks, which run from the root of a checkout. */
@NullMarked
package org.juncta.benchmarks;

import org.jspecify.annotations.NullMarked;
