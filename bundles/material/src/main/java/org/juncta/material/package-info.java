/** The material models that come with Juncta. */
@NullMarked
package org.juncta.material;

import org.jspecify.annotations.NullMarked;
