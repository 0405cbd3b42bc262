/** The experiments of the paper on the quasi-local PMCHWT, run as ordinary cases. */
@NullMarked
package org.juncta.paper;

import org.jspecify.annotations.NullMarked;
