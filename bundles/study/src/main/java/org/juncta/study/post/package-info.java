/** Further outputs from an earlier result. */
@NullMarked
package org.juncta.study.post;

import org.jspecify.annotations.NullMarked;
