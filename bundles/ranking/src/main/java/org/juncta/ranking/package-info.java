/** Lets a .cfg file set any provider's service ranking, and warns of its mistyped keys. */
@NullMarked
package org.juncta.ranking;

import org.jspecify.annotations.NullMarked;
