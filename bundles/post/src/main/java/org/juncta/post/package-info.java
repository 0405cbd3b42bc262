/** Outputs made from solutions. */
@NullMarked
package org.juncta.post;

import org.jspecify.annotations.NullMarked;
