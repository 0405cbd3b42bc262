/** A background in which the bodies repeat along a lattice. */
@NullMarked
package org.juncta.lattice;

import org.jspecify.annotations.NullMarked;
