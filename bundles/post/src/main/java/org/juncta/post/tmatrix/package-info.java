/** The T-matrix and its file. */
@NullMarked
package org.juncta.post.tmatrix;

import org.jspecify.annotations.NullMarked;
