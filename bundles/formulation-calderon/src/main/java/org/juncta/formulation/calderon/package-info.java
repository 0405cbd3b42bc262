/** The PMCHWT with a Calderón preconditioner. */
@NullMarked
package org.juncta.formulation.calderon;

import org.jspecify.annotations.NullMarked;
