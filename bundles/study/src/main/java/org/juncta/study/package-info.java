/** The pipeline from a case to its results. It knows providers only as services. */
@NullMarked
package org.juncta.study;

import org.jspecify.annotations.NullMarked;
