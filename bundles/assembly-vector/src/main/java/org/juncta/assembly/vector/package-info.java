/**
 * The hot loops on the Vector API. Each is one small method, so that the JIT compiles it soon and
 * keeps its vectors in registers. None uses a lane reduction or a library function, whose rounding
 * would change when the JIT takes over.
 */
@NullMarked
package org.juncta.assembly.vector;

import org.jspecify.annotations.NullMarked;
