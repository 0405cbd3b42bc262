/** Sommerfeld integrals, and tables of them. */
@NullMarked
package org.juncta.layers.table;

import org.jspecify.annotations.NullMarked;
