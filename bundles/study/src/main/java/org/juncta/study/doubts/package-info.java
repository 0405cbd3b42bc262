/** Measures of a solution's error, and the doubts that they raise. */
@NullMarked
package org.juncta.study.doubts;

import org.jspecify.annotations.NullMarked;
