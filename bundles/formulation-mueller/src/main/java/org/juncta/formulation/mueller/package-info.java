/** The Müller formulation of the second kind. */
@NullMarked
package org.juncta.formulation.mueller;

import org.jspecify.annotations.NullMarked;
