/** A host program's cases, and its results in its own numbering. */
@NullMarked
package org.juncta.study.host;

import org.jspecify.annotations.NullMarked;
