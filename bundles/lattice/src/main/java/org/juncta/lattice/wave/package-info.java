/** The plane waves of a lattice's orders, and what currents give to them. */
@NullMarked
package org.juncta.lattice.wave;

import org.jspecify.annotations.NullMarked;
