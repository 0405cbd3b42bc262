/** The quasi-local PMCHWT. */
@NullMarked
package org.juncta.formulation.ql;

import org.jspecify.annotations.NullMarked;
