/** The classic single-trace PMCHWT. */
@NullMarked
package org.juncta.formulation.classic;

import org.jspecify.annotations.NullMarked;
