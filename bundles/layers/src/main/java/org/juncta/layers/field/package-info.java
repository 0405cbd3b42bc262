/** The fields of sources and currents among layers. */
@NullMarked
package org.juncta.layers.field;

import org.jspecify.annotations.NullMarked;
