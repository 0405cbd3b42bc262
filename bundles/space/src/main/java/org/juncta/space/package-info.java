/** Whitney, RWG and dual bases, their Gram matrices and the single-trace embedding. */
@NullMarked
package org.juncta.space;

import org.jspecify.annotations.NullMarked;
