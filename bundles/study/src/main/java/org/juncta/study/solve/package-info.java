/** The solves of one frequency, and what its outputs see of them. */
@NullMarked
package org.juncta.study.solve;

import org.jspecify.annotations.NullMarked;
