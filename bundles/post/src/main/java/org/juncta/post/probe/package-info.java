/** Fields at the points that a case names. */
@NullMarked
package org.juncta.post.probe;

import org.jspecify.annotations.NullMarked;
