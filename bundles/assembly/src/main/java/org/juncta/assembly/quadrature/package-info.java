/** Integrals over pairs of triangles, and the matrix entries that they sum to. */
@NullMarked
package org.juncta.assembly.quadrature;

import org.jspecify.annotations.NullMarked;
