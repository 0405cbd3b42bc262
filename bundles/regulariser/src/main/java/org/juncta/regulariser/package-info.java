/** Short-range operators between dual functions, which undo the order of the boundary operators. */
@NullMarked
package org.juncta.regulariser;

import org.jspecify.annotations.NullMarked;
