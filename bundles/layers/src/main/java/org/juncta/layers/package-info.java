/** A background of flat layers. */
@NullMarked
package org.juncta.layers;

import org.jspecify.annotations.NullMarked;
