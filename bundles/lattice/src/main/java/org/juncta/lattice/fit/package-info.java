/** Joins a cell's mesh to those of its neighbours. */
@NullMarked
package org.juncta.lattice.fit;

import org.jspecify.annotations.NullMarked;
