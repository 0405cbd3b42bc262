/** The direct field of a lattice of point sources, by Ewald's split and its tables. */
@NullMarked
package org.juncta.lattice.ewald;

import org.jspecify.annotations.NullMarked;
