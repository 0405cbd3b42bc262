/** Rows of results, kept until they are written. */
@NullMarked
package org.juncta.post.table;

import org.jspecify.annotations.NullMarked;
