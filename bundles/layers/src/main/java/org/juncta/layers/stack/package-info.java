/** Plane waves in a stack of layers. Lengths are in radians of the wave in vacuum. */
@NullMarked
package org.juncta.layers.stack;

import org.jspecify.annotations.NullMarked;
