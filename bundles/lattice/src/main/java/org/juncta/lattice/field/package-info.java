/** The Green function of a lattice, and the fields of its currents. */
@NullMarked
package org.juncta.lattice.field;

import org.jspecify.annotations.NullMarked;
